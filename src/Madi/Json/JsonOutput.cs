using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using Madi.Text;

namespace Madi.Json;

/// <summary>Writes JSON straight into UTF-8, on one line and with Hangul as it is.</summary>
internal static class JsonOutput
{
    private const int LongestEscape = 6;
    private const int ShortText = 32;

    public static void WriteJsonString(this Utf8Buffer output, ReadOnlySpan<char> text)
    {
        output.Write('"');
        output.WriteEscaped(text);
        output.Write('"');
    }

    /// <summary>Writes the inside of a JSON string.</summary>
    public static void WriteEscaped(this Utf8Buffer output, ReadOnlySpan<char> text)
    {
        // Most strings are a few Korean syllables or plain letters.
        if (text.Length <= ShortText)
        {
            text = text[WritePlainStart(output, text)..];
        }

        while (!text.IsEmpty)
        {
            var piece = Utf8Buffer.NextPiece(ref text);
            var room = output.Reserve(piece.Length * LongestEscape);
            var at = 0;
            for (var i = 0; i < piece.Length; i++)
            {
                // JSON allows the last three as they are, but some tools end a line at them.
                at += piece[i] is < ' ' or '"' or '\\' or '\u0085' or '\u2028' or '\u2029' ? Escape(piece[i], room[at..]) : Utf8Buffer.Encode(piece, ref i, room[at..]);
            }

            output.Advance(at);
        }
    }

    /// <summary>Writes a member that follows another, unless its value is null.</summary>
    public static void WriteMember(this Utf8Buffer output, ReadOnlySpan<byte> name, string? value)
    {
        if (value is not null)
        {
            output.WriteName(name);
            output.WriteJsonString(value);
        }
    }

    public static void WriteMember(this Utf8Buffer output, ReadOnlySpan<byte> name, DateOnly? date)
    {
        if (date is { } day)
        {
            output.WriteMember(name, day.ToString("O", CultureInfo.InvariantCulture));
        }
    }

    public static void WriteMember(this Utf8Buffer output, ReadOnlySpan<byte> name, IReadOnlyList<string>? values)
    {
        if (values is not null)
        {
            output.WriteName(name);
            output.Write('[');
            for (var i = 0; i < values.Count; i++)
            {
                output.WriteCommaBefore(i);
                output.WriteJsonString(values[i]);
            }

            output.Write(']');
        }
    }

    /// <summary>Starts a member that follows another.</summary>
    public static void WriteName(this Utf8Buffer output, ReadOnlySpan<byte> name)
    {
        output.Write(",\""u8);
        output.Write(name);
        output.Write("\":"u8);
    }

    /// <summary>Starts a member that follows another, and opens its array.</summary>
    public static void WriteListStart(this Utf8Buffer output, string name)
    {
        output.Write(',');
        output.WriteJsonString(name);
        output.Write(":["u8);
    }

    public static void WriteCommaBefore(this Utf8Buffer output, int index)
    {
        if (index > 0)
        {
            output.Write(',');
        }
    }

    /// <summary>Writes the members of an object, without its braces.</summary>
    public static void WriteMembers(this Utf8Buffer output, IReadOnlyDictionary<string, JsonElement> members)
    {
        var index = 0;
        foreach (var (name, value) in members)
        {
            output.WriteCommaBefore(index++);
            output.WriteJsonString(name);
            output.Write(':');
            output.WriteElement(value);
        }
    }

    /// <summary>Writes a value in one spelling, however it was spaced and escaped.</summary>
    public static void WriteElement(this Utf8Buffer output, JsonElement value)
    {
        var index = 0;
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                output.Write('{');
                foreach (var member in value.EnumerateObject())
                {
                    output.WriteCommaBefore(index++);
                    output.WriteJsonString(JsonStrings.NameOf(member));
                    output.Write(':');
                    output.WriteElement(member.Value);
                }

                output.Write('}');
                break;
            case JsonValueKind.Array:
                output.Write('[');
                foreach (var item in value.EnumerateArray())
                {
                    output.WriteCommaBefore(index++);
                    output.WriteElement(item);
                }

                output.Write(']');
                break;
            case JsonValueKind.String:
                output.WriteJsonString(JsonStrings.Of(value));
                break;
            default:
                output.Write(value.ValueKind == JsonValueKind.Undefined ? "null"u8 : JsonMarshal.GetRawUtf8Value(value));
                break;
        }
    }

    // Writes characters up to the first that needs any thought, and returns how many that was.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WritePlainStart(Utf8Buffer output, ReadOnlySpan<char> text)
    {
        const int SyllableBytes = 3;
        var room = output.Reserve((ShortText * SyllableBytes) + 1);
        var at = 0;
        var count = 0;
        foreach (uint c in text)
        {
            if (Hangul.IsSyllable((char)c))
            {
                BinaryPrimitives.WriteUInt32LittleEndian(room[at..], 0x8080E0 | (c >> 12) | ((c << 2) & 0x3F00) | ((c << 16) & 0x3F0000));
                at += SyllableBytes;
            }
            else if (c is > '"' and < 0x7F and not '\\')
            {
                room[at++] = (byte)c;
            }
            else
            {
                break;
            }

            count++;
        }

        output.Advance(at);
        return count;
    }

    private static int Escape(char c, Span<byte> room)
    {
        room[0] = (byte)'\\';
        room[1] = (byte)(c switch { '\n' => 'n', '\r' => 'r', '\t' => 't', '"' or '\\' => c, _ => 'u' });
        if (room[1] != 'u')
        {
            return 2;
        }

        ((int)c).TryFormat(room[2..], out _, "x4", CultureInfo.InvariantCulture);
        return LongestEscape;
    }
}
