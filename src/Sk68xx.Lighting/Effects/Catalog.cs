using System.Collections.ObjectModel;

namespace Sk68xx.Lighting;

/// <summary>Named things whose place in the list is their id.</summary>
internal sealed class Catalog<T>(Func<T, string> nameOf, T[] items) : ReadOnlyCollection<T>(items)
    where T : class
{
    public IEnumerable<string> Names => this.Select(nameOf);

    /// <summary>Finds by name, whatever the letter case, spaces or punctuation.</summary>
    public T? Find(string name) => this.FirstOrDefault(item => Letters(nameOf(item)).SequenceEqual(Letters(name)));

    private static IEnumerable<char> Letters(string name) => name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant);
}
