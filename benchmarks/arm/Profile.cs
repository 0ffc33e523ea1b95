using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Sk68xx.Benchmarks;

/// <summary>Names what has been counted, from the map that Mono's --jitmap writes.</summary>
internal static class Profile
{
    private static readonly int Lines = int.Parse(Environment.GetEnvironmentVariable("PROFILE_LINES") ?? "25");

    public static void Print()
    {
        string mapFile = $"/tmp/perf-{Process.GetCurrentProcess().Id}.map";
        (uint Address, long Instructions, long FirstMet)[] blocks = [.. Counter.Blocks()];
        _ = FlushAll(IntPtr.Zero);
        Method[] methods = [.. File.ReadAllLines(mapFile).Select(line => new Method(line.Split(' ', 3))).OrderBy(method => method.Start)];
        uint[] starts = [.. methods.Select(method => method.Start)];
        File.Delete(mapFile);

        long total = blocks.Sum(block => block.Instructions);
        if (total == 0)
        {
            return;
        }

        Table("Running", blocks.Select(block => (NameOf(block.Address), block.Instructions)));

        // What passes before a method first runs is mostly its compiling.
        (string Name, long At)[] met = [.. blocks.Where(block => block.FirstMet > 0 && MethodAt(block.Address) is not null)
            .GroupBy(block => NameOf(block.Address), (name, group) => (name, At: group.Min(block => block.FirstMet))).OrderBy(method => method.At)];
        if (met.Length > 100)
        {
            (string Name, long)[] compiling = [.. met.Select((method, i) => (method.Name, method.At - (i > 0 ? met[i - 1].At : 0)))];
            Table("Compiling, by type", compiling.Select(method => (method.Name.Split(':', '<', '`', '/')[0], method.Item2)));
            Table("Compiling, by method", compiling);

            // A library's method goes to the last of ours that began before it, which mostly is what called for it.
            string ours = "";
            Table("Compiling, with what each of our methods brought in", [.. compiling.Select(method => (ours = method.Name.StartsWith("Sk68xx") ? method.Name : ours, method.Item2))]);
            if (Environment.GetEnvironmentVariable("PROFILE_ORDER") is { } path)
            {
                File.WriteAllLines(path, compiling.Select(method => $"{method.Item2 / 1000,7} {method.Name}"));
            }
        }

        string NameOf(uint address) => MethodAt(address)?.Name ?? NativeName(address);

        Method? MethodAt(uint address)
        {
            int found = Array.BinarySearch(starts, address);
            int index = found < 0 ? ~found - 1 : found;
            return index >= 0 && address - methods[index].Start < methods[index].Size ? methods[index] : null;
        }

        void Table(string title, IEnumerable<(string Name, long Instructions)> entries)
        {
            Console.WriteLine($"{title} (share, thousands over all that was counted)");
            var sums = entries.GroupBy(entry => entry.Name, (name, group) => (Name: name, Sum: group.Sum(entry => entry.Instructions)));
            foreach ((string name, long sum) in sums.OrderByDescending(entry => entry.Sum).Where(entry => entry.Sum >= total / 5000).Take(Lines))
            {
                Console.WriteLine($"{100.0 * sum / total,6:0.0}% {sum / 1000.0,10:N1}  {name[..Math.Min(name.Length, 130)]}");
            }

            Console.WriteLine();
        }
    }

    private static string NativeName(uint address)
    {
        var found = new IntPtr[4];
        return FindSymbol(new UIntPtr(address), found) == 0
            ? "(trampolines)"
            : $"({Path.GetFileName(Marshal.PtrToStringAnsi(found[0]))}) {Marshal.PtrToStringAnsi(found[2])}";
    }

    // Fills a Dl_info: the file's name and base, then the symbol's name and address.
    [DllImport("libc", EntryPoint = "dladdr")]
    private static extern int FindSymbol(UIntPtr address, [Out] IntPtr[] found);

    [DllImport("libc", EntryPoint = "fflush")]
    private static extern int FlushAll(IntPtr none);

    private sealed class Method(string[] fields)
    {
        public uint Start { get; } = Convert.ToUInt32(fields[0], 16);

        public uint Size { get; } = Convert.ToUInt32(fields[1], 16);

        public string Name { get; } = fields[2];
    }
}
