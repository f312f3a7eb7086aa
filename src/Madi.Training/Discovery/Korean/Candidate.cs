using System.Numerics;
using Madi.Lexicons;
using Madi.TagSets;

namespace Madi.Training.Discovery.Korean;

/// <summary>A nominee that is common enough to be counted exactly, and what stands around it.</summary>
internal sealed class Candidate(string text, Nominee nominee, bool isStem)
{
    private readonly ulong[] _kinds = new ulong[(int)Sign.Verb + 1];
    private readonly int[] _tails = new int[(int)Sign.Verb + 1];
    private uint _spellings;

    /// <summary>The noun, or the stem.</summary>
    public string Text => text;

    public Nominee Nominee => nominee;

    public bool IsStem => isStem;

    /// <summary>Where it is written solid at the start of a word, with a tail that fits.</summary>
    public Occurrences Occurrences { get; } = new();

    /// <summary>Those that are not in a sentence seen before.</summary>
    public int Fresh { get; set; }

    /// <summary>Those that end their run.</summary>
    public int Bare { get; private set; }

    /// <summary>How often it is written with a space inside.</summary>
    public int Spaced { get; set; }

    /// <summary>The syllables that follow it at the start of a word and begin no tail.</summary>
    public Branching After { get; } = new();

    /// <summary>The syllables that it follows inside a word.</summary>
    public Branching Before { get; } = new();

    /// <summary>For a stem, how often its plain spelling takes a particle that only nouns take.</summary>
    public int AsNoun { get; set; }

    /// <summary>For a stem, how often it takes a plain 다, as adjectives do.</summary>
    public int WithPlainDa { get; set; }

    /// <summary>The log-odds that it is a word.</summary>
    public double Odds { get; set; }

    public int Count => Occurrences.Count;

    public bool IsName => nominee.NameShare >= 0.5;

    /// <summary>Whether it takes more than one of the particles that only nouns take.</summary>
    public bool TakesParticles => Variety(Sign.Noun) > 1;

    /// <summary>The forms of a stem. Its tag is not known yet, and an adjective has the most.</summary>
    public IEnumerable<StemForm> Forms() => UserStems.FormsOf(new KoreanStem(text, Sejong.VA));

    public int CountOf(Sign sign) => _tails[(int)sign];

    /// <summary>How many different tails with a sign it has.</summary>
    public int Variety(Sign sign) => BitOperations.PopCount(_kinds[(int)sign]);

    /// <summary>How many different spellings of a stem occur.</summary>
    public int Spellings => BitOperations.PopCount(_spellings);

    /// <summary>Notes that the spelling with this number has a tail.</summary>
    public void Add(int spelling, Tail tail)
    {
        _spellings |= 1U << spelling;
        if (tail == Tails.None)
        {
            Bare++;
            return;
        }

        _kinds[(int)tail.Sign] |= 1UL << tail.Kind;
        _tails[(int)tail.Sign]++;
    }
}

/// <summary>The syllables on one side of a string. A word has many different neighbours, and a piece of a word has one.</summary>
internal sealed class Branching
{
    // Any further syllables are taken to be all different.
    private const int MaxSyllables = 16;

    private Dictionary<char, int>? _counts;

    public int Count { get; private set; }

    public void Add(char syllable)
    {
        Count++;
        _counts ??= [];
        if (_counts.Count < MaxSyllables || _counts.ContainsKey(syllable))
        {
            _counts[syllable] = _counts.GetValueOrDefault(syllable) + 1;
        }
    }

    /// <summary>The branching entropy, as a share of the most that it could be, given how often the string met a word's edge instead.</summary>
    public double Entropy(int edges)
    {
        var total = Count + edges;
        var certainty = _counts?.Values.Sum(count => count * Math.Log(count)) ?? 0;
        return total < 2 ? 1 : 1 - (certainty / (total * Math.Log(total)));
    }
}
