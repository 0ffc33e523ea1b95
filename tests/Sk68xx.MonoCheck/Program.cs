using Sk68xx.MonoCheck;

foreach (string line in Scenarios.Run(folder: args[0]))
{
    Console.WriteLine(line);
}
