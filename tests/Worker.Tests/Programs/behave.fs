// Does what its first line of input says, and then prints "ok".
open System

let rec descend depth = if depth = 0 then 0 else descend (depth - 1) + 1
let filled mebibytes = Array.create (mebibytes <<< 20) 1uy
let kept = Collections.Generic.List<byte[]>()
let words = stdin.ReadLine().Split ' '

match words[0] with
| "spin" -> while true do ()
| "sleep" -> Threading.Thread.Sleep 3600000
| "hold" -> kept.Add(filled 100)
| "garbage" -> for _ in 1..40 do filled 10 |> ignore
| "hog" -> while true do kept.Add(filled 1)
| "huge" -> kept.Add(filled 2000)
| "flood" -> while true do stdout.WriteLine(String('x', 9999))
| "flood-errors" -> while true do stderr.WriteLine(String('x', 9999))
| "crash" -> kept[0] |> ignore
| "deep" -> descend 100000 |> ignore
| "endless" -> descend -1 |> ignore
| "threads" -> Threading.Tasks.Task.Run(fun () -> ()).Wait()
| "process" -> Diagnostics.Process.Start("/bin/true").WaitForExit()
| "read" -> IO.File.ReadAllBytes words[1] |> ignore
| "create" -> IO.File.WriteAllText(words[1], "x")
| "connect" -> (new Net.Sockets.TcpClient("127.0.0.1", int words[1])).Close()
| _ -> ()

stdout.WriteLine(if words[0] = "wrong" then "no" else "ok")
exit (if words[0] = "exit" then 3 else 0)
