open System

(* Kadane (* from the lecture *) *)
let segment (xs: int array) : int =
  let mutable top = xs[0]
  let mutable run = 0
  let mutable k = 0
  while k < xs.Length do
    run <- xs[k] + run
    top <- max top run
    if 0 > run then
      run <- 0 // start again
    k <- k + 1
  top

let rec gcd x y = if y = 0 then x else gcd y (x % y)

let swaps (xs: int array) =
  let mutable total = 0
  let spare = 42
  for p = 0 to xs.Length - 1 do
    for q = p + 1 to xs.Length - 1 do
      if xs[q] < xs[p] then
        total <- total + 1
  total

[<EntryPoint>]
let main _ =
  stdin.ReadLine() |> ignore
  let xs =
    stdin.ReadLine().Split(' ')
    |> Array.map int
  printfn "%i %i" (swaps xs) (segment xs)
  0
