inversions :: [Int] -> Int
inversions [] = 0
inversions (x:xs) = length (filter (\y -> x > y) xs) + inversions xs

bestSum :: Int -> Int -> [Int] -> Int
bestSum best _ [] = best
bestSum best current (x:xs)
  | total < 0 = bestSum (max best total) 0 xs
  | otherwise = bestSum (max best total) total xs
  where total = current + x

main :: IO ()
main = do
  _ <- getLine
  line <- getLine
  let a = map read (words line)
  putStrLn (show (inversions a) ++ " " ++ show (bestSum (head a) 0 a))
