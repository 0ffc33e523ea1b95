using Sk68xx.MonoCheck;

foreach (string failure in Linkage.Failures())
{
    Console.Error.WriteLine(failure);
}

foreach (string line in Scenarios.Run(folder: args[0]))
{
    Console.WriteLine(line);
}
