using System.Collections.Concurrent;
using System.Text;
using Madi.Json;
using Madi.Models;

namespace Madi.TagSets;

/// <summary>A part of speech. There is one instance of each, so tags compare by reference.</summary>
internal sealed class Tag
{
    private static readonly ConcurrentDictionary<string, Tag> Known = new(StringComparer.Ordinal);

    private Tag(string name, string pos, string? features)
    {
        (Name, Pos, Features) = (name, pos, features);
        (NameUtf8, PosUtf8) = (Encoding.UTF8.GetBytes(name), Encoding.UTF8.GetBytes(pos));
        NameInJson = Escape(name);
        Hash = FeatureHash.Of(name);
    }

    /// <summary>Sejong for Korean, Penn for English, UPOS for French.</summary>
    public string Name { get; }

    /// <summary>The Universal Dependencies part of speech.</summary>
    public string Pos { get; }

    /// <summary>The Universal Dependencies features, as CoNLL-U writes them.</summary>
    public string? Features { get; }

    public byte[] NameUtf8 { get; }

    /// <summary>The name as it stands inside a JSON string.</summary>
    public byte[] NameInJson { get; }

    public byte[] PosUtf8 { get; }

    /// <summary>The feature hash of the name.</summary>
    public ulong Hash { get; }

    public static Tag Of(string name, string pos, string? features = null) =>
        Known.GetOrAdd($"{name} {pos} {features}", _ => new Tag(name, pos, features));

    public override string ToString() => Name;

    private static byte[] Escape(string name)
    {
        using var buffer = new Utf8Buffer();
        buffer.WriteEscaped(name);
        return buffer.Span.ToArray();
    }
}
