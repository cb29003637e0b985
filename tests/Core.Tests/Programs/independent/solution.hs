import Data.List (tails)

solve :: [Int] -> [Int]
solve numbers = [pairs, maximum (zipWith (-) (tail prefixes) (scanl1 min prefixes))]
  where
    pairs = sum [1 | first : later <- tails numbers, second <- later, first > second]
    prefixes = scanl (+) 0 numbers

main :: IO ()
main = interact $ (++ "\n") . unwords . map show . solve . tail . map read . words
