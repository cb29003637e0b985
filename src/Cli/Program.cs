using System.CommandLine;
using Judge.Cli;
using Judge.Cli.Commands;
using Judge.Cli.Site;

var root = new RootCommand("An online judge and auto-grader for algorithm courses.")
{
    ServeCommand.Create(),
    GradeCommand.Create(),
    SubmitCommand.Create(),
    SolveCommand.Create(),
    VerifyCommand.Create(),
    StudyCommand.Create(),
    SimilarityCommand.Create(),
    NewCommand.Create(),
    ImportCommand.Create(),
    ExportCommand.Create(),
    UserCommand.Create(),
    RosterCommand.Create(),
    DoctorCommand.Create(),
    WorkerCommand.Create(),
    BackupCommand.Create(),
    BackupCommand.CreateRestore(),
};
return await CommandRunner.RunAsync(root, args);
