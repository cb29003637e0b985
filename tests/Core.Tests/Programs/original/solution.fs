let inversions (a: int[]) =
    let mutable count = 0
    for i in 0 .. a.Length - 1 do
        for j in i + 1 .. a.Length - 1 do
            if a.[i] > a.[j] then
                count <- count + 1
    count

let bestSum (a: int[]) =
    let mutable best = a.[0]
    let mutable current = 0
    for i in 0 .. a.Length - 1 do
        current <- current + a.[i]
        best <- max best current
        if current < 0 then
            current <- 0
    best

stdin.ReadLine() |> ignore
let a = stdin.ReadLine().Split(' ') |> Array.map int
printfn "%d %d" (inversions a) (bestSum a)
