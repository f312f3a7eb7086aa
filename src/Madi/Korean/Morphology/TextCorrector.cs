using System.Text;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>Writes a sentence out again from its best path, with the misspellings that it read through put right, and standard spacing.</summary>
internal static class TextCorrector
{
    // What the morphemes add to the log-odds of a space: where the path has one or has none, where grammar wants one, and inside a morpheme.
    private const float OnPath = 0.8f;
    private const float Apart = 1;
    private const float Inside = -3;

    public static string Correct(MorphologyModel model, string sentence, GraphNode[] path)
    {
        var odds = new SpacingJudge(model.Spacing).Judge(sentence);
        var text = new StringBuilder();
        for (var i = 0; i < path.Length; i++)
        {
            if (i > 0 && HasSpace(model, sentence, path[i - 1], path[i], odds[path[i].Start]))
            {
                text.Append(' ');
            }

            Spell(model, sentence, path[i], odds, text);
        }

        return text.ToString();
    }

    private static bool HasSpace(MorphologyModel model, string sentence, GraphNode previous, GraphNode node, float odds)
    {
        var last = model.Shapes[Readings.ShapeOf(previous)];
        var before = model.Parts[last.FirstPart + last.PartCount - 1].Tag;
        var tag = model.Shapes[Readings.ShapeOf(node)].Tag;
        var isWritten = node.Start > previous.End;
        if ((previous.Reading & node.Reading & KoreanUserWords.Mark) != 0 && isWritten)
        {
            return true;
        }

        var isOnPath = isWritten != (node.Left >= model.LeftClasses);
        odds += (isOnPath ? OnPath : -OnPath) + (StandsApart(before, tag, sentence[previous.End - 1]) ? Apart : 0);
        return odds > 0 && !Attaches(before, tag);
    }

    // The dictionary has compounds that are usually written apart, so a sure space may stand inside a noun.
    private static void Spell(MorphologyModel model, string sentence, GraphNode node, float[] odds, StringBuilder text)
    {
        var shape = model.Shapes[Readings.ShapeOf(node)];
        var mayBeCut = shape.Correction < 0 && (node.Reading & KoreanUserWords.Mark) == 0;
        for (var at = node.Start; at < node.End; at++)
        {
            if (!Hangul.IsSpace(sentence[at]))
            {
                text.Append(' ', at > node.Start && mayBeCut && odds[at] + Inside > 0 ? 1 : 0).Append(sentence[at]);
            }
        }

        text.Length -= shape.CorrectionCut;
        text.Append(shape.Correction < 0 ? "" : model.Text(shape.Correction));
    }

    private static bool Attaches(Sejong before, Sejong tag) =>
        !before.IsSymbol() && (tag.IsParticle() || tag.IsEnding() || tag is Sejong.VCP or Sejong.XSN or Sejong.XSV or Sejong.XSA);

    // Compound nouns, and verbs joined by 어, may be written either way, and are left as they are.
    private static bool StandsApart(Sejong before, Sejong tag, char last) => tag.CanStartWord() && before switch
    {
        Sejong.EC => !tag.IsStem() || last is '고' or '게' or '지' or '면' or '야' or '서' or '도' or '데' or '만' or '니',
        Sejong.ETM or Sejong.EF or Sejong.MAG or Sejong.MAJ or Sejong.MMN or Sejong.MMA => true,
        Sejong.NNB => tag is Sejong.VV or Sejong.VA or Sejong.VCN,
        _ => before.IsParticle(),
    };
}
