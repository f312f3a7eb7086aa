using System.Runtime.CompilerServices;
using Madi.Lexicons;
using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>
/// Lends a user's verb the shapes of the dictionary's verbs that conjugate alike. It connects as most of them do,
/// and scores as they do on average. Safe to share between threads.
/// </summary>
internal sealed class StemShapes
{
    private static readonly ConditionalWeakTable<MorphologyModel, StemShapes> OfModel = [];

    private readonly MorphologyModel _model;
    private readonly Dictionary<Kind, Lenders> _kinds = [];

    private StemShapes(MorphologyModel model)
    {
        _model = model;
        var lendersOfShape = new Lenders?[model.Shapes.Length];
        for (var index = 0; index < lendersOfShape.Length; index++)
        {
            lendersOfShape[index] = AddShape(index);
        }

        var uses = new int[model.Shapes.Length];
        foreach (var entry in model.Entries.Span)
        {
            if (lendersOfShape[entry.Shape] is { } lenders)
            {
                lenders.Entries++;
                lenders.ScoreSum += entry.Score;
                lenders.Commonest = ++uses[entry.Shape] > uses[lenders.Commonest] ? entry.Shape : lenders.Commonest;
            }
        }
    }

    public static StemShapes Of(MorphologyModel model) => OfModel.GetValue(model, key => new StemShapes(key));

    /// <summary>The symbol of a stem that no ending has closed.</summary>
    public static Adjacency GivenBy(StemChange change) => change switch
    {
        StemChange.None => Adjacency.Stem,
        StemChange.LostL => Adjacency.LostL,
        StemChange.BeforeVowel => Adjacency.BeforeVowel,
        StemChange.Opened => Adjacency.Opened,
        StemChange.FusedN => Adjacency.FusedN,
        StemChange.FusedL => Adjacency.FusedL,
        StemChange.FusedB => Adjacency.FusedB,
        StemChange.FusedA => Adjacency.FusedA,
        StemChange.FusedEo => Adjacency.FusedEo,
        StemChange.FusedYeo => Adjacency.FusedYeo,
        _ => Adjacency.None,
    };

    /// <summary>
    /// The reading of a form that stands at a span; null if the model has no verb with such a form. Its shape restores
    /// the stem if some verb in the dictionary ends in the same syllable, and otherwise needs the stem put right afterwards.
    /// </summary>
    public MorphemeCandidate? Read(KoreanStem stem, StemForm form, int start, int end)
    {
        var kind = new Kind(stem.Tag, GivenBy(form.Change), form.Ending, form.EndingTag);
        var lenders = _kinds.GetValueOrDefault(kind) ?? _kinds.GetValueOrDefault(kind with { Tag = Sejong.VV });
        if (lenders is null)
        {
            return null;
        }

        var kept = form.Surface.AsSpan().CommonPrefixLength(stem.Text);
        var isPlain = form.Change == StemChange.None;
        var typical = isPlain ? _model.OpenShape(stem.Tag, guessed: false, stem.Text) : lenders.Commonest;
        var shape = isPlain ? typical : lenders.ByEdit.GetValueOrDefault((form.Surface.Length - kept, stem.Text[kept..]), typical);
        var reading = MorphemeCandidate.Of(start, end, shape, _model.Shapes[typical]);
        reading.Left = _model.Shapes[_model.OpenShape(stem.Tag, guessed: false, stem.Text)].Left;
        reading.Score = lenders.ScoreSum / Math.Max(1, lenders.Entries);
        return reading;
    }

    // Returns the shape's kind, if it is a stem's, perhaps closed by an ending in its last syllable.
    private Lenders? AddShape(int index)
    {
        var shape = _model.Shapes[index];
        var parts = _model.Parts.Slice(shape.FirstPart, shape.PartCount);
        if (shape.Guessed || shape.Correction >= 0 || !shape.Tag.IsStem() || parts[0] is not { From: ShapePart.NodeStart, To: 0 })
        {
            return null;
        }

        Kind? kind = parts switch
        {
            [_] => new Kind(shape.Tag, shape.Gives, "", Sejong.NA),
            [_, { From: 1, To: 0, Text: >= 0 } ending] => new Kind(shape.Tag, Adjacency.None, _model.Text(ending.Text), ending.Tag),
            _ => null,
        };
        if (kind is null)
        {
            return null;
        }

        if (!_kinds.TryGetValue(kind, out var lenders))
        {
            _kinds[kind] = lenders = new Lenders { Commonest = index };
        }

        lenders.ByEdit.TryAdd((parts[0].Cut, parts[0].Text < 0 ? "" : _model.Text(parts[0].Text)), index);
        return lenders;
    }

    private sealed record Kind(Sejong Tag, Adjacency Gives, string Ending, Sejong EndingTag);

    /// <summary>The shapes of one kind of form.</summary>
    private sealed class Lenders
    {
        /// <summary>By how many syllables each cuts from the text, and what it adds, to restore the stem.</summary>
        public Dictionary<(int Cut, string Added), int> ByEdit { get; } = [];

        public int Commonest { get; set; }

        public int Entries { get; set; }

        public float ScoreSum { get; set; }
    }
}
