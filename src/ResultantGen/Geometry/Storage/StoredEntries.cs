using System.Runtime.Serialization;

namespace ResultantGen.CompilerServices;

/// <summary>The entries that a serializer hands to the constructor of an <see cref="ISerializable"/>.</summary>
internal static class StoredEntries
{
    public static ArgumentException Missing(string name) => new($"The stored data has no value for {name}.");

    /// <summary>The name as it was stored, which a naming policy may have put in another case.</summary>
    public static string? Find(SerializationInfo info, string name)
    {
        string? found = null;
        foreach (SerializationEntry entry in info)
        {
            if (found != name && string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase))
                found = entry.Name;
        }
        return found;
    }

    /// <summary>The value of an entry, or the default if there is none.</summary>
    public static T? Read<T>(SerializationInfo info, string name) =>
        Find(info, name) is { } found ? (T?)info.GetValue(found, typeof(T)) : default;
}
