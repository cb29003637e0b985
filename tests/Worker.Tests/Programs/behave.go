// Does what its first line of input says, and then prints "ok".
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strings"
	"time"
)

var kept [][]byte

func descend(depth int) int {
	if depth == 0 {
		return 0
	}
	return descend(depth-1) + 1
}

func filled(mebibytes int) []byte { return bytes.Repeat([]byte{1}, mebibytes<<20) }

func main() {
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	mode, target, _ := strings.Cut(strings.TrimSpace(line), " ")
	var err error
	switch mode {
	case "wrong":
		fmt.Println("no")
		return
	case "spin":
		for {
		}
	case "sleep":
		time.Sleep(time.Hour)
	case "hold":
		kept = append(kept, filled(100))
	case "garbage":
		for i := 0; i < 40; i++ {
			kept = [][]byte{filled(10)}
		}
	case "hog":
		for {
			kept = append(kept, filled(1))
		}
	case "huge":
		kept = append(kept, filled(1<<20))
	case "flood":
		for {
			fmt.Println(strings.Repeat("x", 9999))
		}
	case "flood-errors":
		for {
			fmt.Fprintln(os.Stderr, strings.Repeat("x", 9999))
		}
	case "crash":
		kept[0] = nil
	case "deep":
		descend(100000)
	case "endless":
		descend(-1)
	case "threads":
		done := make(chan bool)
		go func() { done <- true }()
		<-done
	case "process":
		err = exec.Command("/bin/true").Run()
	case "read":
		_, err = os.ReadFile(target)
	case "create":
		err = os.WriteFile(target, nil, 0o644)
	case "connect":
		_, err = net.Dial("tcp", "127.0.0.1:"+target)
	}
	if err != nil {
		panic(err)
	}
	fmt.Println("ok")
	if mode == "exit" {
		os.Exit(3)
	}
}
