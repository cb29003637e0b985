let numbers = stdin.ReadToEnd().Trim().Split([| ' '; '\n' |]) |> Seq.tail |> Seq.map int64 |> List.ofSeq

let rec pairs list =
    match list with
    | [] -> 0
    | first :: later -> (later |> List.filter (fun x -> x < first) |> List.length) + pairs later

let endingHere = List.scan (fun sum x -> max x (sum + x)) 0L numbers |> List.tail
stdout.WriteLine(string (pairs numbers) + " " + string (List.max endingHere))
