# The bundled languages. docs/languages.md describes the keys.
# Where two languages claim an extension, the first has it.

csharp:
  name: C#
  extensions: .cs
  support: csharp
  install: Install the .NET 10 SDK, not only the runtime.
  extra_time: 0.2
  extra_memory: 64
  compile: >
    {tool} {csc} -nologo -noconfig -utf8output -codepage:65001 -optimize+ -debug:embedded
    -nullable:annotations -warn:0 -unsafe+ -nowin32manifest -skipanalyzers+ -out:/results/main.dll
    -define:ONLINE_JUDGE;TRACE;RELEASE;NET;NETCOREAPP;NET10_0
    -define:NET5_0_OR_GREATER;NET6_0_OR_GREATER;NET7_0_OR_GREATER
    -define:NET8_0_OR_GREATER;NET9_0_OR_GREATER;NET10_0_OR_GREATER
    {references} {generators} .judge/usings.cs {sources}
  # Without the first two, .NET opens a debugger socket in /tmp and maps its code twice through a file.
  compile_environment: >
    DOTNET_EnableDiagnostics=0 DOTNET_EnableWriteXorExecute=0 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
    DOTNET_TieredPGO=0 DOTNET_gcServer=0 DOTNET_gcConcurrent=0
  run: "{tool} /program/.judge/main.dll"
  # The collector cannot see the container's limit, and would let garbage grow past it.
  run_environment: DOTNET_EnableDiagnostics=0 DOTNET_EnableWriteXorExecute=0 DOTNET_GCHeapHardLimit={heapHex}
  # Optimised code reports the line of a caller, or of a statement nearby.
  debug_environment: DOTNET_JITMinOpts=1
  out_of_memory: [System.OutOfMemoryException, Out of memory., Stack overflow.]
  exception: 'Unhandled exception\. ([\w]+[.+])*(?<type>\w+)'
  writes_byte_order_mark: [UTF8, GetEncoding]
  starter: |
    while (Console.ReadLine() is string line)
    {
        Console.WriteLine(line);
    }

cpp:
  name: C++20
  extensions: .cpp .cc .cxx .c++ .C
  support: g++
  tool: /usr/bin/g++
  install: sudo apt-get install g++ libboost-graph-dev
  compile: >
    {tool} -std=gnu++20 -O2 -pipe -pthread -DONLINE_JUDGE -fmax-errors=20 {portableOptions} {warningOptions}
    -o /results/main -I. {headerOption} -x c++ {sources}
  compile_environment: PATH=/usr/bin:/bin
  run: /program/.judge/main
  run_environment: LANG=C.UTF-8 LOCPATH={locales}
  # With -pie, GCC 12's sanitizers fail to start on kernels that randomise addresses widely.
  debug_options: &sanitizers >
    -O0 -g1 -w -no-pie -fsanitize=address,undefined -fno-sanitize=vptr,alignment -fno-sanitize-recover=all
    -D_GLIBCXX_ASSERTIONS
  debug_environment: &sanitizer_settings >
    ASAN_OPTIONS=detect_leaks=0,handle_abort=1,handle_sigill=1,alloc_dealloc_mismatch=0,stack_trace_format="%s:%l"
    UBSAN_OPTIONS=print_stacktrace=1,stack_trace_format="%s:%l"
  out_of_memory: [std::bad_alloc]
  exception: 'terminate called after throwing an instance of ''(?<type>[\w:]+)'
  libraries:
    Boost.Graph:
      use: "#include <boost/graph/graph_selectors.hpp>"
      install: sudo apt-get install libboost-graph-dev
  starter: |
    #include <bits/stdc++.h>
    using namespace std;

    int main() {
        ios::sync_with_stdio(false);
        string line;
        while (getline(cin, line)) {
            cout << line << '\n';
        }
    }

c:
  name: C
  extensions: .c
  support: gcc
  tool: /usr/bin/gcc
  install: sudo apt-get install gcc libc6-dev
  compile: >
    {tool} -std=gnu17 -O2 -pipe -pthread -DONLINE_JUDGE -fmax-errors=20 {portableOptions} {warningOptions}
    -o /results/main -I. -x c {sources} -lm
  compile_environment: PATH=/usr/bin:/bin
  run: /program/.judge/main
  run_environment: LANG=C.UTF-8 LOCPATH={locales}
  debug_options: *sanitizers
  debug_environment: *sanitizer_settings
  starter: |
    #include <stdio.h>

    int main(void) {
        int c;
        while ((c = getchar()) != EOF) {
            putchar(c);
        }
        return 0;
    }

java:
  name: Java
  extensions: .java
  support: java
  tool: /usr/bin/javac
  # Debian keeps a JDK's settings in /etc and links to them.
  folders: /etc/java-*
  install: sudo apt-get install default-jdk-headless
  extra_time: 0.5
  extra_memory: 128
  compile: >
    {tool} -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-XX:-UsePerfData -J-Xss64m -J-Xmx1g
    -encoding UTF-8 -proc:none -nowarn -d /results {sources}
  compile_environment: LC_ALL=C.UTF-8
  # A small young generation leaves the old one room for an array as large as the limit.
  run: >
    {java} -XX:+UseSerialGC -XX:-UsePerfData -Xmx{heapMiB}m -Xmn32m -Xss{stackMiB}m
    -Dfile.encoding=UTF-8 -DONLINE_JUDGE=true -cp /program/.judge {entry}
  run_environment: LC_ALL=C.UTF-8
  out_of_memory: [java.lang.OutOfMemoryError, java.lang.StackOverflowError]
  # The main thread's report looks the same as any other's.
  exception: &java_exception 'Exception in thread "[^"\n]*" (\w+[.$])*(?<type>\w+)'
  crashed_thread: *java_exception
  starter: |
    import java.io.*;
    import java.util.*;

    public class Main {
        public static void main(String[] args) throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
            for (String line; (line = in.readLine()) != null; ) {
                System.out.println(line);
            }
        }
    }

python3:
  name: Python 3
  extensions: .py .py3
  support: python
  tool: /usr/bin/python3
  install: sudo apt-get install python3
  extra_time: 0.2
  extra_memory: 32
  compile: "{tool} -I -S -X utf8 -X int_max_str_digits=0 .judge/build.py {sources}"
  run: "{tool} -B -s -X utf8 /program/{entry}"
  # NumPy would start a spinning thread for each core, and their time counts.
  run_environment: >
    LANG=C.UTF-8 LOCPATH={locales} PYTHONPATH=/program/.judge PYTHONINTMAXSTRDIGITS=0
    OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1
  out_of_memory: ["\nMemoryError", "_ArrayMemoryError: "]
  # The first line after a traceback's indented ones.
  exception: '^  File .*\n( .*\n)*(\w+\.)*(?<type>\w+)(:|$)'
  # The first form is that of threading, the second that of _thread.
  crashed_thread: 'Exception (in thread .*:|ignored in thread .*started by.*)\nTraceback'
  writes_byte_order_mark: [8-sig, 8_sig, 8-SIG]
  libraries:
    NumPy:
      use: import numpy
      install: sudo apt-get install python3-numpy
  starter: |
    import sys

    for line in sys.stdin:
        print(line, end="")

pypy3:
  like: python3
  family: python3
  name: Python 3 (PyPy)
  tool: /usr/bin/pypy3
  install: sudo apt-get install pypy3
  extra_time: 0.5
  extra_memory: 96
  # By default the nursery is half the processor's cache, which can exceed the whole limit.
  run_environment: >
    LANG=C.UTF-8 LOCPATH={locales} PYTHONPATH=/program/.judge PYTHONINTMAXSTRDIGITS=0
    PYPY_GC_NURSERY=4MB PYPY_GC_MAX={heapMiB}MB
  libraries: {}

rust:
  name: Rust
  extensions: .rs
  tool: /usr/bin/rustc
  install: sudo apt-get install rustc
  compile: >
    {tool} --edition 2021 -O -C strip=symbols --cap-lints allow --cfg ONLINE_JUDGE
    --crate-name main -o /results/main {main}
  compile_environment: PATH=/usr/bin:/bin
  run: /program/.judge/main
  out_of_memory: [memory allocation of, has overflowed its stack]
  starter: |
    use std::io::{self, BufRead};

    fn main() {
        for line in io::stdin().lock().lines() {
            println!("{}", line.unwrap());
        }
    }

go:
  name: Go
  extensions: .go
  tool: /usr/bin/go
  folders: /usr/share/go-*
  install: sudo apt-get install golang-go
  extra_time: 0.1
  extra_memory: 32
  compile: "{tool} build -o /results/main {sources}"
  compile_environment: PATH=/usr/bin:/bin HOME=/tmp GO111MODULE=off CGO_ENABLED=0
  run: /program/.judge/main
  run_environment: GOMEMLIMIT={heapMiB}MiB GOMAXPROCS=1
  out_of_memory: ["fatal error: runtime: out of memory", "fatal error: stack overflow"]
  starter: |
    package main

    import (
    	"bufio"
    	"fmt"
    	"os"
    )

    func main() {
    	in := bufio.NewScanner(os.Stdin)
    	in.Buffer(nil, 1<<30)
    	for in.Scan() {
    		fmt.Println(in.Text())
    	}
    }

javascript:
  name: JavaScript
  extensions: .js
  tool: /usr/bin/node
  folders: /usr/share/nodejs*
  install: sudo apt-get install nodejs
  extra_time: 0.2
  extra_memory: 96
  compile: "{tool} --check {main}"
  run: >
    {tool} --single-threaded --max-old-space-size={heapMiB} --max-semi-space-size=8
    --stack-size={stackKiB} --require /program/.judge/blocking.js /program/{entry}
  files:
    # Otherwise output piles up in memory while the program computes, and process.exit loses it.
    blocking.js: for (const stream of [process.stdout, process.stderr]) stream._handle?.setBlocking(true);
  out_of_memory: [JavaScript heap out of memory, Maximum call stack size exceeded, Array buffer allocation failed]
  exception: '^(?<type>\w*Error)( \[\w+\])?: '
  starter: |
    const lines = require("fs").readFileSync(0, "utf8").trimEnd().split("\n");
    for (const line of lines) {
      console.log(line);
    }

haskell:
  name: Haskell
  extensions: .hs
  tool: /usr/bin/ghc
  folders: /var/lib/ghc*
  install: sudo apt-get install ghc
  extra_memory: 32
  compile: "{tool} -O2 -v0 -w -rtsopts=ignore -outputdir /tmp/build -o /results/main {main}"
  compile_environment: PATH=/usr/bin:/bin LANG=C.UTF-8 HOME=/tmp
  run: /program/.judge/main
  run_environment: LANG=C.UTF-8 GHCRTS=-M{heapMiB}m
  out_of_memory: [Heap exhausted, ": stack overflow", ": out of memory"]
  starter: |
    main :: IO ()
    main = interact (unlines . lines)

fsharp:
  like: csharp
  name: F#
  extensions: .fs
  support: fsharp
  compile: >
    {tool} {fsc} --nologo --utf8output --codepage:65001 --optimize+ --warn:0 --nowin32manifest
    --noframework --targetprofile:netcore --define:ONLINE_JUDGE --out:/results/main.dll
    {references} {others} {main}
  starter: |
    let mutable line = stdin.ReadLine()

    while not (isNull line) do
        stdout.WriteLine line
        line <- stdin.ReadLine()
