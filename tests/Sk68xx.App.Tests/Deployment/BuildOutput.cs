using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Sk68xx.Board;

namespace Sk68xx.App.Tests;

/// <summary>The folder that the Meadow CLI would deploy, in the configuration that these tests were built in.</summary>
internal sealed class BuildOutput(string project)
{
    private static readonly string Configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;

    public string Folder => Repository.PathTo($"src/{project}/bin/{Configuration}/netstandard2.1");

    /// <summary>Every file of the configuration, but for the CLI's own working folders.</summary>
    public string[] Files => [.. Directory.GetFiles(Path.GetDirectoryName(Folder), "*", SearchOption.AllDirectories).Where(file => !file.Contains("link_bin"))];

    public string PathTo(string name) => Path.Combine(Folder, name);

    public T Read<T>(string assembly, Func<MetadataReader, T> read)
    {
        using var image = new PEReader(File.OpenRead(PathTo($"{assembly}.dll")));
        return read(image.GetMetadataReader());
    }

    /// <summary>What App.dll refers to, directly or not. The CLI deploys these and no other libraries.</summary>
    public HashSet<string> Dependencies()
    {
        HashSet<string> found = [];
        Visit("App");
        return found;

        void Visit(string assembly)
        {
            string[] references = Read(assembly, reader => reader.AssemblyReferences.Select(handle => reader.GetString(reader.GetAssemblyReference(handle).Name)).ToArray());
            foreach (string reference in references.Where(name => found.Add(name) && File.Exists(PathTo($"{name}.dll"))))
            {
                Visit(reference);
            }
        }
    }

    /// <summary>The members of other assemblies that this project's own assemblies use, as Namespace.Type.Member.</summary>
    public string[] MembersUsed() => [.. Dependencies().Where(name => name.StartsWith("Sk68xx.")).Append("App").SelectMany(name => Read(name, MemberNames))];

    private static List<string> MemberNames(MetadataReader reader)
    {
        List<string> names = [];
        foreach (MemberReference member in reader.MemberReferences.Select(reader.GetMemberReference).Where(member => member.Parent.Kind == HandleKind.TypeReference))
        {
            TypeReference type = reader.GetTypeReference((TypeReferenceHandle)member.Parent);
            names.Add($"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}.{reader.GetString(member.Name)}");
        }

        return names;
    }
}
