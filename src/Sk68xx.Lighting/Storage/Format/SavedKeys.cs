namespace Sk68xx.Lighting;

/// <summary>
/// The key under which an effect or a palette is saved: a built-in one's id, or the name of an app's own. A key that
/// this app lacks gets a stand-in of its own, which looks like the catalog's first and is saved under that key again.
/// </summary>
internal sealed class SavedKeys<T>(string field, Catalog<T> catalog, int builtInCount, Func<T> newStandIn, ILog log)
    where T : class
{
    private readonly Dictionary<object, T> _standIns = [];

    /// <summary>A long or a string.</summary>
    public object KeyOf(T item) => UnknownKeyOf(item) ?? (catalog.IndexOf(item) is int id and >= 0 && id < builtInCount ? (long)id : item.ToString());

    /// <summary>The key that <paramref name="item"/> stands in for, or null if it is no stand-in.</summary>
    public object? UnknownKeyOf(T item)
    {
        lock (_standIns)
        {
            return _standIns.Count == 0 ? null : _standIns.FirstOrDefault(pair => pair.Value == item).Key;
        }
    }

    public T Read(SavedObject segment)
    {
        return segment[field] switch
        {
            null => catalog[0],
            long id and >= 0 => id < builtInCount ? catalog[(int)id] : StandIn(id),
            string { Length: > 0 and <= LightState.MaxNameLength } name when !name.Any(char.IsControl) => catalog.Find(name) ?? StandIn(name),
            _ => throw SavedObject.Amiss(field, "an id or a name"),
        };
    }

    private T StandIn(object key)
    {
        lock (_standIns)
        {
            if (!_standIns.ContainsKey(key))
            {
                _standIns.Add(key, newStandIn());
                log.Warn($"A saved light has the {field} '{key}', which this app lacks. {catalog[0]} shows instead, and what is saved is kept for an app that has it.");
            }

            return _standIns[key];
        }
    }
}
