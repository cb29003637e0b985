// Runs one xUnit test method of main.dll, in a submission's container. UnitTestRun describes the protocol.
using System.Reflection;
using System.Text;
using Judge.XunitRunner;
using Microsoft.Win32.SafeHandles;

// Before any code of the submission is loaded. Closing the input keeps that code from reading it again.
string[] request;
using (
    var input = new StreamReader(
        new FileStream(new SafeFileHandle(0, ownsHandle: true), FileAccess.Read)
    )
)
    request = input.ReadToEnd().Split('\n');
Console.SetIn(TextReader.Null);
using var output = Console.OpenStandardOutput();

var failure = new TestMethodRun(Assembly.Load("main"), request[2]).Run();
output.Write(
    Encoding.UTF8.GetBytes(failure is null ? $"\n{request[0]}\n" : $"\n{request[1]} {failure}")
);

// Threads that the submission has left running must not keep the process alive.
Environment.Exit(0);
