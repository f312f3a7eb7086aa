using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>By tag, the least score at which a dictionary entry is proposed. Most syllables are some rare word, but seldom in the middle of another.</summary>
internal static class WeakReadings
{
    public static float[] AllAllowed { get; } = ByTag(_ => float.MinValue);

    public static float[] Anywhere { get; } = ByTag(LeastAnywhere);

    public static float[] InsideWord { get; } = ByTag(tag => tag switch
    {
        Sejong.NNP or Sejong.NP or Sejong.XPN or (>= Sejong.MMA and <= Sejong.IC) => 0,
        Sejong.VV or Sejong.VA => -2,
        Sejong.NNG => -3.5f,
        Sejong.NNB or Sejong.NR or Sejong.XSN => -5.5f,
        _ => LeastAnywhere(tag),
    });

    private static float LeastAnywhere(Sejong tag) => tag is Sejong.VV or Sejong.VA or Sejong.VX or Sejong.XSV or Sejong.XSA ? -8 : float.MinValue;

    private static float[] ByTag(Func<Sejong, float> least)
    {
        var scores = new float[SejongTags.Count];
        for (var tag = 0; tag < scores.Length; tag++)
        {
            scores[tag] = least((Sejong)tag);
        }

        return scores;
    }
}
