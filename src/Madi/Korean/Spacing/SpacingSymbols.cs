using System.Runtime.CompilerServices;
using Madi.Text;

namespace Madi.Korean;

/// <summary>A text as the spacing model reads it: with no spaces, and with one symbol for each number or foreign word.</summary>
internal sealed class SpacingSymbols
{
    private const char Edge = '\u0002';
    private const char Number = '0';
    private const char Latin = 'a';
    private const char OtherLetter = '字';
    private const char Jamo = 'ㅋ';

    private char[] _symbols = new char[256];
    private int[] _offsets = new int[256];
    private int _count;

    /// <summary>The symbols, between two that stand for the text's edges.</summary>
    public ReadOnlySpan<char> Symbols => _symbols.AsSpan(0, _count);

    /// <summary>Where in the text each symbol starts.</summary>
    public ReadOnlySpan<int> Offsets => _offsets.AsSpan(0, _count);

    public void Read(ReadOnlySpan<char> text)
    {
        if (_symbols.Length < text.Length + 2)
        {
            _symbols = new char[text.Length * 2];
            _offsets = new int[text.Length * 2];
        }

        _count = 0;
        Add(Edge, 0);
        var previous = Edge;
        for (var i = 0; i < text.Length; i++)
        {
            // Where spaces fall cannot be predicted, so every symbol is written, and only those that count are kept.
            var symbol = Hangul.IsSyllable(text[i]) | (text[i] == ' ') ? text[i] : SymbolOf(text[i]);
            Add(symbol, i);
            _count -= Hangul.IsSyllable(symbol) | ((symbol != ' ') & (symbol != previous)) ? 0 : 1;
            previous = symbol;
        }

        Add(Edge, text.Length);
    }

    /// <summary>Whether the gap before a symbol is Korean spelling's to decide: one inside the text, with a syllable on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsJudged(int index) => index > 1 && index < _count - 1 && (Hangul.IsSyllable(_symbols[index]) || Hangul.IsSyllable(_symbols[index - 1]));

    private static char SymbolOf(char c) => c switch
    {
        _ when char.IsWhiteSpace(c) => ' ',
        _ when char.IsDigit(c) => Number,
        _ when Hangul.IsJamo(c) || char.IsSurrogate(c) => Jamo,
        _ when char.IsLetter(c) && c != 'ㆍ' => c < 'Ͱ' ? Latin : OtherLetter,
        _ => c,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(char symbol, int offset)
    {
        _symbols[_count] = symbol;
        _offsets[_count++] = offset;
    }
}
