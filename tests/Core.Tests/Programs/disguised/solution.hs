module Main where
import Data.List (sort)

main = do
    _ <- getLine
    row <- getLine  -- the numbers
    let ns = map read (words row)
    putStrLn (show (swaps ns) ++ " "
              ++ show (segment (head ns) 0 ns))

{- Kadane {- from the lecture -} -}
segment top _ [] = top
segment top run (n:rest)
    | 0 > run' = segment (max top run') 0 rest
    | otherwise =
        segment (max top run') run' rest
    where
        run' = run + n

median :: [Int] -> Int
median ns = sort ns !! (length ns `div` 2)

swaps :: [Integer] -> Int
swaps [] = 0
swaps (n:rest) =
    length (filter (\m -> m < n) rest) + swaps rest
