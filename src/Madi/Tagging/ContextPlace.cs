namespace Madi.Tagging;

/// <summary>Where a condition looks, seen from the morphemes that its rule would rewrite.</summary>
internal abstract class ContextPlace
{
    /// <summary>No search passes more morphemes than this, about ten Korean words, so a long sentence costs no more for each.</summary>
    public const int Reach = 24;

    private static readonly Dictionary<string, ContextPlace> Named = new(StringComparer.Ordinal)
    {
        ["this"] = new Match(),
        ["previous"] = new Nearest(-1, MorphemeRole.Any),
        ["next"] = new Nearest(1, MorphemeRole.Any),
        ["previous-noun"] = new Nearest(-1, MorphemeRole.Noun),
        ["next-noun"] = new Nearest(1, MorphemeRole.Noun),
        ["previous-predicate"] = new Nearest(-1, MorphemeRole.Predicate),
        ["next-predicate"] = new Nearest(1, MorphemeRole.Predicate),
        ["previous-particle"] = new Nearest(-1, MorphemeRole.Particle),
        ["next-particle"] = new Nearest(1, MorphemeRole.Particle),
        ["previous-ending"] = new Nearest(-1, MorphemeRole.Ending),
        ["next-ending"] = new Nearest(1, MorphemeRole.Ending),
        ["last-ending"] = new Last(MorphemeRole.Ending),
        ["last"] = new Last(MorphemeRole.Any),
        ["clause-particle-before"] = new Every(-1, MorphemeRole.Particle, MorphemeRole.Ending),
        ["clause-particle-after"] = new Every(1, MorphemeRole.Particle, MorphemeRole.Predicate),
        ["any-before"] = new Every(-1, MorphemeRole.Any, 0),
        ["any-after"] = new Every(1, MorphemeRole.Any, 0),
    };

    public static IEnumerable<string> Names => Named.Keys;

    public static ContextPlace? Parse(string name) => Named.GetValueOrDefault(name);

    /// <summary>The first or last morpheme of the word that is <paramref name="distance"/> away; at 0, the morpheme beside the match in its own word.</summary>
    public static ContextPlace InWord(bool next, int distance, bool last) => new WordEnd(next, distance, last);

    /// <summary>Writes the indexes of the morphemes at this place, at most <see cref="Reach"/>, and returns how many there are.</summary>
    public abstract int Locate(in RuleSite site, Span<int> found);

    private static int Search(in RuleSite site, int from, int step, MorphemeRole wanted, MorphemeRole stop, Span<int> found)
    {
        var morphemes = site.Morphemes;
        var count = 0;
        for (int at = from, passed = 0; passed < Reach && (uint)at < (uint)morphemes.Length && count < found.Length; at += step, passed++)
        {
            var role = MorphemeRoles.Of(morphemes[at].Tag);
            if ((role & wanted) != 0)
            {
                found[count++] = at;
            }
            else if ((role & stop) != 0)
            {
                break;
            }
        }

        return count;
    }

    private static int Beside(in RuleSite site, int step) => step > 0 ? site.End : site.First - 1;

    private sealed class Match : ContextPlace
    {
        public override int Locate(in RuleSite site, Span<int> found)
        {
            found[0] = site.First;
            return 1;
        }
    }

    private sealed class Nearest(int step, MorphemeRole role) : ContextPlace
    {
        public override int Locate(in RuleSite site, Span<int> found) => Search(site, Beside(site, step), step, role, 0, found[..1]);
    }

    private sealed class Last(MorphemeRole role) : ContextPlace
    {
        public override int Locate(in RuleSite site, Span<int> found) => Search(site, site.Morphemes.Length - 1, -1, role, 0, found[..1]);
    }

    private sealed class Every(int step, MorphemeRole role, MorphemeRole stop) : ContextPlace
    {
        public override int Locate(in RuleSite site, Span<int> found) => Search(site, Beside(site, step), step, role, stop, found);
    }

    private sealed class WordEnd(bool next, int distance, bool last) : ContextPlace
    {
        // Only text with no spaces at all has a longer word.
        private const int LongestWord = 256;

        public override int Locate(in RuleSite site, Span<int> found)
        {
            found[0] = distance > 0 ? InOtherWord(site) : site.IsWordEdge(next ? site.End : site.First) ? -1 : next ? site.End : site.First - 1;
            return (uint)found[0] < (uint)site.Morphemes.Length ? 1 : 0;
        }

        // Walk outwards from edge to edge: to the near side of the wanted word, and on to its far side if need be.
        private int InOtherWord(in RuleSite site)
        {
            var step = next ? 1 : -1;
            var edge = next ? site.End - 1 : site.First + 1;
            for (var edges = distance + (next == last ? 1 : 0); edges > 0; edges--)
            {
                if (next ? edge >= site.Morphemes.Length : edge <= 0)
                {
                    return -1;
                }

                var passed = 0;
                do
                {
                    edge += step;
                    if (++passed > LongestWord)
                    {
                        return -1;
                    }
                }
                while (!site.IsWordEdge(edge));
            }

            return last ? edge - 1 : edge;
        }
    }
}
