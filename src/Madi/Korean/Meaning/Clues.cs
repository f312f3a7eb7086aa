using Madi.TagSets;

namespace Madi.Korean.Meaning;

/// <summary>A morpheme, as far as the search for clues needs to know it.</summary>
internal readonly record struct Piece(Sejong Tag, bool StartsWord);

/// <summary>How a morpheme stands to the word in question. Models store their numbers.</summary>
internal enum Role : byte
{
    // Noun phrases before it, by case. Each has three: in the word just before, elsewhere in the clause, and outside the clause.
    Object = 0,
    Subject = 3,
    Topic = 6,
    Adverbial = 9,
    Genitive = 12,
    Bare = 15,

    Modifier = 18,
    PredicateJustBefore,
    PredicateBefore,
    AdverbJustBefore,
    AdverbBefore,
    NearBefore,
    FarBefore,
    NounJustAfter,
    HeadAfter,
    PredicateJustAfter,
    Governor,
    OtherJustAfter,
    NearAfter,
    FarAfter,

    // Particles, endings and symbols.
    EndBefore,
    CaseInClause,
    ParticleBefore,
    ParticleAfter,
    EndAfter,
}

/// <summary>A morpheme that bears on a word.</summary>
/// <param name="Word">At first its index among the pieces, and then its number in the vocabulary.</param>
/// <param name="Role">How it stands to the word.</param>
internal record struct Clue(int Word, Role Role);

/// <summary>Finds the morphemes that bear on a word, and their roles, by a shallow parse outwards from it.</summary>
internal ref struct Clues
{
    public const int Roles = (int)Role.EndAfter + 1;
    public const int Most = MostBefore + MostAfter;

    /// <summary>How many morphemes on each side are looked at.</summary>
    public const int Reach = 28;

    private const int MostBefore = 16;
    private const int MostAfter = 12;

    // In words.
    private const int Near = 3;

    private readonly ReadOnlySpan<Piece> _pieces;
    private readonly Span<Clue> _found;
    private int _count;

    private Clues(ReadOnlySpan<Piece> pieces, Span<Clue> found)
    {
        _pieces = pieces;
        _found = found;
    }

    /// <summary>The clues to the word whose pieces run from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public static Span<Clue> Find(ReadOnlySpan<Piece> pieces, int first, int end, Span<Clue> buffer)
    {
        var clues = new Clues(pieces, buffer);
        clues.LookBack(first);
        clues.LookAhead(end);
        return buffer[..clues._count];
    }

    private static Role CaseOf(Sejong particle) => particle switch
    {
        Sejong.JKO => Role.Object,
        Sejong.JKS or Sejong.JKC => Role.Subject,
        Sejong.JX => Role.Topic,
        Sejong.JKB => Role.Adverbial,
        Sejong.JKG or Sejong.JC => Role.Genitive,
        _ => Role.Bare,
    };

    private static bool IsModifier(Sejong tag) => tag.Class() is WordClass.Adverb or WordClass.Determiner;

    private void LookBack(int first)
    {
        if (first > 0 && _pieces[first - 1].Tag.Class() == WordClass.Grammar)
        {
            Add(first - 1, Role.EndBefore);
        }

        var distance = 1;
        var isInClause = true;

        // What follows the morpheme at hand in its word: the first particle or ending, and whether any content does.
        var marker = Sejong.NA;
        var isHead = true;
        for (var i = first - 1; i >= Math.Max(0, first - Reach) && _count < MostBefore; i--)
        {
            var tag = _pieces[i].Tag;
            var isAdjacent = distance == 1 && isHead;
            var distant = distance <= Near ? Role.NearBefore : Role.FarBefore;
            if (tag.Class() == WordClass.Grammar)
            {
                marker = tag.IsParticle() || (tag.IsEnding() && tag != Sejong.EP) ? tag : marker;
                if (i < first - 1 && tag.IsParticle() && distance <= (isInClause ? 2 * Near : Near))
                {
                    Add(i, isInClause ? Role.CaseInClause : Role.ParticleBefore);
                }
            }
            else if (IsPredicate(i))
            {
                var adjacent = marker == Sejong.ETM ? Role.Modifier : Role.PredicateJustBefore;
                Add(i, isAdjacent ? adjacent : isInClause ? Role.PredicateBefore : distant);

                // A verb takes the phrases before it for its own. An adjective seldom does: 이자를 크게 물었다.
                isInClause &= tag != Sejong.VV && !(i + 1 < _pieces.Length && _pieces[i + 1].Tag == Sejong.XSV);
                isHead = false;
            }
            else if (IsModifier(tag))
            {
                Add(i, isAdjacent ? Role.AdverbJustBefore : isInClause ? Role.AdverbBefore : distant);
            }
            else
            {
                var outside = isHead && marker.IsParticle() && distance <= 2 * Near ? CaseOf(marker) + 2 : distant;
                Add(i, isAdjacent ? CaseOf(marker) : isHead && isInClause ? CaseOf(marker) + 1 : outside);
                isHead = false;
            }

            if (_pieces[i].StartsWord)
            {
                distance++;
                marker = Sejong.NA;
                isHead = true;
            }
        }
    }

    private void LookAhead(int end)
    {
        var limit = _count + MostAfter;
        var distance = 0;
        var isFirst = true;
        var isInPhrase = true;
        var isInClause = true;
        for (var i = end; i < Math.Min(_pieces.Length, end + Reach) && _count < limit; i++)
        {
            var tag = _pieces[i].Tag;
            distance += _pieces[i].StartsWord ? 1 : 0;
            var distant = distance <= Near ? Role.NearAfter : Role.FarAfter;
            if (tag.Class() == WordClass.Grammar)
            {
                isInPhrase &= !tag.IsParticle() || tag == Sejong.JKG;
                if (distance <= 1 && (i + 1 == _pieces.Length || _pieces[i + 1].StartsWord))
                {
                    Add(i, Role.EndAfter);
                }
                else if (distance <= Near && tag.IsParticle())
                {
                    Add(i, Role.ParticleAfter);
                }

                continue;
            }

            if (IsPredicate(i))
            {
                Add(i, isFirst ? Role.PredicateJustAfter : isInClause ? Role.Governor : distant);
                isInClause &= IsAttributive(i);
                isInPhrase &= isInClause;
            }
            else if (IsModifier(tag))
            {
                Add(i, isFirst ? Role.OtherJustAfter : distant);
            }
            else
            {
                Add(i, isFirst ? Role.NounJustAfter : isInPhrase ? Role.HeadAfter : distant);
            }

            isFirst = false;
        }
    }

    // A noun with 하다 or the like counts as the predicate that it makes.
    private readonly bool IsPredicate(int i) =>
        _pieces[i].Tag.IsStem() || (i + 1 < _pieces.Length && _pieces[i + 1].Tag is Sejong.XSV or Sejong.XSA);

    // An adjective before a noun, which does not end the clause.
    private readonly bool IsAttributive(int i)
    {
        var stem = _pieces[i].Tag.IsStem() ? i : i + 1;
        return _pieces[stem].Tag is Sejong.VA or Sejong.XSA && stem + 1 < _pieces.Length && _pieces[stem + 1].Tag == Sejong.ETM;
    }

    private void Add(int piece, Role role) => _found[_count++] = new Clue(piece, role);
}
