using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Madi.Json;

/// <summary>
/// A pooled, growing run of UTF-8. Given somewhere to overflow to, it holds about <see cref="Bound"/> bytes at most.
/// A lone surrogate is written as U+FFFD, which every reader accepts and which keeps UTF-16 offsets true.
/// </summary>
internal sealed class Utf8Buffer(int capacity = 4096, Func<Stream>? overflow = null) : IDisposable
{
    public const int Bound = 4 << 20;

    private const int CharsAtOnce = 8192;
    private const int LongestNumber = 32;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(capacity);
    private int _length;

    /// <summary>How many bytes have left for the overflow stream.</summary>
    public long Drained { get; private set; }

    /// <summary>How many bytes have been written in all.</summary>
    public long Position => Drained + _length;

    /// <summary>The bytes still held.</summary>
    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, _length);

    /// <summary>Room for at least <paramref name="count"/> bytes, to be claimed with <see cref="Advance"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (_bytes.Length - _length < count)
        {
            MakeRoom(count);
        }

        return _bytes.AsSpan(_length);
    }

    public void Advance(int count) => _length += count;

    /// <summary>Writes an ASCII character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char ascii)
    {
        Reserve(1)[0] = (byte)ascii;
        _length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        _length += bytes.Length;
    }

    public void Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            var piece = NextPiece(ref text);
            var written = Encoding.UTF8.GetBytes(piece, Reserve(piece.Length * 3));
            _length += written;
        }
    }

    /// <summary>Writes text with each run of white space or control characters as one space.</summary>
    public void WriteOnOneLine(ReadOnlySpan<char> text)
    {
        var afterSpace = false;
        while (!text.IsEmpty)
        {
            var piece = NextPiece(ref text);
            var room = Reserve(piece.Length * 3);
            var at = 0;
            for (var i = 0; i < piece.Length; i++)
            {
                var c = piece[i];
                if (c is (> ' ' and < '\u007F') or > '\u3000' || !(char.IsWhiteSpace(c) || char.IsControl(c)))
                {
                    at += Encode(piece, ref i, room[at..]);
                    afterSpace = false;
                }
                else if (!afterSpace)
                {
                    room[at++] = (byte)' ';
                    afterSpace = true;
                }
            }

            _length += at;
        }
    }

    public void WriteNumber(int number)
    {
        // Nearly all are offsets within a short document. Four digits are written at once, and the leading zeros shifted out.
        if (number is >= 0 and < 10_000)
        {
            var value = (uint)number;
            var digits = (value / 1000) | ((value / 100 % 10) << 8) | ((value / 10 % 10) << 16) | ((value % 10) << 24);
            var zeros = BitOperations.TrailingZeroCount(digits | (1 << 24)) / 8;
            BinaryPrimitives.WriteUInt32LittleEndian(Reserve(sizeof(uint)), (digits + 0x30303030) >> (8 * zeros));
            _length += sizeof(uint) - zeros;
            return;
        }

        number.TryFormat(Reserve(LongestNumber), out var written, default, CultureInfo.InvariantCulture);
        _length += written;
    }

    /// <summary>Writes a number to three decimal places at most, as befits confidences and seconds.</summary>
    public void WriteRounded(double number)
    {
        var thousandths = double.IsFinite(number) ? (long)((Math.Clamp(number, 0, int.MaxValue) * 1000) + 0.5) : 0;
        WriteNumber((int)(thousandths / 1000));
        var fraction = (int)(thousandths % 1000);
        if (fraction > 0)
        {
            var room = Reserve(4);
            room[0] = (byte)'.';
            room[1] = (byte)('0' + (fraction / 100));
            room[2] = (byte)('0' + (fraction / 10 % 10));
            room[3] = (byte)('0' + (fraction % 10));
            _length += fraction % 10 != 0 ? 4 : fraction % 100 != 0 ? 3 : 2;
        }
    }

    /// <summary>Writes a probability to four significant digits, so that small ones can still be compared.</summary>
    public void WriteProbability(float probability)
    {
        (float.IsFinite(probability) ? probability : 0).TryFormat(Reserve(LongestNumber), out var written, "G4", CultureInfo.InvariantCulture);
        _length += written;
    }

    /// <summary>Takes back what was written after a position that has not drained yet.</summary>
    public void Rewind(long position) => _length = (int)(position - Drained);

    /// <summary>Sends what is held to the overflow stream.</summary>
    public void Drain()
    {
        var length = _length;
        if (length > 0 && overflow is not null)
        {
            _length = 0;
            Drained += length;
            overflow().Write(_bytes, 0, length);
        }
    }

    public void Dispose()
    {
        Swap([]);
        _length = 0;
    }

    /// <summary>Cuts a piece of bounded length off the text, never inside a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> NextPiece(scoped ref ReadOnlySpan<char> text)
    {
        var length = text.Length <= CharsAtOnce ? text.Length : char.IsHighSurrogate(text[CharsAtOnce - 1]) ? CharsAtOnce - 1 : CharsAtOnce;
        var piece = text[..length];
        text = text[length..];
        return piece;
    }

    /// <summary>Encodes the character at an index, and moves the index to its last unit. Most strings here are too short for the vectorised encoder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(ReadOnlySpan<char> text, ref int index, Span<byte> room)
    {
        var c = text[index];
        if (c < 0x80)
        {
            room[0] = (byte)c;
            return 1;
        }

        if (c is >= '\u0800' and < '\uD800')
        {
            room[2] = (byte)(0x80 | (c & 0x3F));
            room[1] = (byte)(0x80 | ((c >> 6) & 0x3F));
            room[0] = (byte)(0xE0 | (c >> 12));
            return 3;
        }

        Rune.DecodeFromUtf16(text[index..], out var rune, out var units);
        index += units - 1;
        return rune.EncodeToUtf8(room);
    }

    private void MakeRoom(int count)
    {
        if (_length + count > Bound)
        {
            Drain();
        }

        if (_bytes.Length - _length < count)
        {
            var larger = ArrayPool<byte>.Shared.Rent(Math.Max(_length + count, (int)Math.Min(_bytes.Length * 2L, Array.MaxLength)));
            Span.CopyTo(larger);
            Swap(larger);
        }
    }

    private void Swap(byte[] bytes)
    {
        if (_bytes.Length > 0)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }

        _bytes = bytes;
    }
}
