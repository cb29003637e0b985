-- Does what its first line of input says, and then prints "ok".
{-# OPTIONS_GHC -fno-full-laziness #-}
import Control.Concurrent
import Control.Exception
import Control.Monad
import qualified Data.ByteString as Bytes
import Foreign.C.Types
import System.Exit
import System.IO
import System.Process

foreign import ccall "socket" socket :: CInt -> CInt -> CInt -> IO CInt

descend :: Int -> Int
descend depth = if depth == 0 then 0 else descend (depth - 1) + 1

filled :: Int -> IO Bytes.ByteString
filled mebibytes = evaluate (Bytes.replicate (mebibytes * 2 ^ 20) 1)

main :: IO ()
main = do
  mode : target <- words <$> getLine
  case mode of
    "spin" -> void (evaluate (length [1 :: Integer ..]))
    "sleep" -> threadDelay 3600000000
    "hold" -> void (filled 100)
    "garbage" -> forM_ [1 .. 40] (\size -> filled (size `mod` 2 + 9))
    "hog" -> mapM filled (cycle [1, 2]) >>= print . sum . map Bytes.length
    "huge" -> void (filled (2 ^ 22))
    "flood" -> forever (putStrLn (replicate 9999 'x'))
    "flood-errors" -> hSetBuffering stderr LineBuffering >> forever (hPutStrLn stderr (replicate 9999 'x'))
    "crash" -> putStrLn (head target)
    "deep" -> void (evaluate (descend 100000))
    "endless" -> void (evaluate (descend (-1)))
    "threads" -> newEmptyMVar >>= \done -> forkIO (putMVar done ()) >> takeMVar done
    "process" -> callProcess "/bin/true" []
    "read" -> void (Bytes.readFile (head target))
    "create" -> writeFile (head target) "x"
    "connect" -> socket 2 1 0 >>= \descriptor -> when (descriptor < 0) exitFailure
    _ -> pure ()
  putStrLn (if mode == "wrong" then "no" else "ok")
  when (mode == "exit") (exitWith (ExitFailure 3))
