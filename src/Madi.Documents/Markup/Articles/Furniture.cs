using Madi.Documents.Input;

namespace Madi.Documents.Markup.Articles;

/// <summary>Drops the regions that are named as parts of the site, where what they hold bears the name out.</summary>
internal sealed class Furniture(Page page, int headline, ReadBudget budget)
{
    private const int LongestWidget = 300;
    private const int LongestFooter = 600;
    private const int LongestForm = 10;

    private readonly Amount _whole = page.Measure(page.Root);

    // A wrapper may have any name, so nothing around the page's declared content is furniture.
    private readonly Region? _content = page.Root.Inwards().FirstOrDefault(region => region.IsMain || region.Element.GetAttribute("itemprop") == "articleBody")
        ?? (headline < 0 ? null : page.Blocks[headline].Region.Outwards().FirstOrDefault(region => region.IsArticle));

    /// <summary>The prose that went with side columns and footers.</summary>
    public int DroppedProse { get; private set; }

    public void DropAll() => DropWithin(page.Root);

    private void DropWithin(Region parent)
    {
        budget.Check();
        foreach (var region in parent.Children.Where(region => region.Tag != "pre"))
        {
            var amount = page.Measure(region);
            if (region.Holds(headline) || (_content is not null && region.Holds(_content)))
            {
                DropWithin(region);
                continue;
            }

            var hints = RegionNames.HintsOf(region);
            if (IsCookieNotice(region, hints, amount))
            {
                page.Drop(region);
            }
            else if (!IsMostOfTheText(amount) && (IsFrame(region, hints, amount) || IsWidget(region, hints, amount)))
            {
                DroppedProse += amount.IsLinkList ? 0 : amount.Prose;
                page.Drop(region);
            }
            else
            {
                DropWithin(region);
            }
        }
    }

    // An element that was never closed holds the rest of the page.
    private bool IsMostOfTheText(Amount amount) =>
        _content is null && !amount.IsLinkList && amount.Own > _whole.Own * (amount.Own > LongestFooter ? 0.6 : 0.9);

    private bool IsCookieNotice(Region region, Hints hints, Amount amount)
    {
        if (!hints.HasFlag(Hints.Cookies) && !hints.HasFlag(Hints.Overlay))
        {
            return false;
        }

        // Two signs together are enough, however the notice is worded.
        var isBesideContent = _content is not null && !region.InContent && amount.Size < LongestFooter;
        if (hints.HasFlag(Hints.Cookies) && (hints.HasFlag(Hints.Overlay) || isBesideContent))
        {
            return page.BlocksOf(region).Any(block => Wording.MentionsPrivacy(block.Text));
        }

        // A privacy policy has a section of that name.
        var isPolicy = region.InContent || (headline >= 0 && headline < region.Start && Wording.MentionsPrivacy(page.Blocks[headline].Text));
        return !isPolicy && amount.Own < _whole.Own && page.BlocksOf(region).Any(block => Wording.IsCookieNotice(block.Text));
    }

    private bool IsFrame(Region region, Hints hints, Amount amount)
    {
        if (RegionNames.IsNavigation(region) || (RegionNames.IsSiteFooter(region) && IsLastText(region)))
        {
            return true;
        }

        if (RegionNames.IsSiteHeader(region) && region.End <= headline && amount.Prose < LongestWidget)
        {
            return true;
        }

        // Inside the content, an aside is as often a note or a box of facts.
        return hints.HasFlag(Hints.Sidebar)
            && (amount.IsLinkList || (!region.InContent && (_content is not null || (amount.Links > 1 && amount.Tabular == 0))));
    }

    // Each post of a thread may have a "footer" too.
    private bool IsLastText(Region region) => _content is not null || page.Measure(region.End, page.Root.End).Prose < LongestFooter;

    private bool IsWidget(Region region, Hints hints, Amount amount)
    {
        var isSmall = amount.Size < LongestWidget && amount.Tabular == 0;
        var first = page.Blocks[region.Start];
        return (hints.HasFlag(Hints.Menu) && amount.LinkShare > 0.5 && !IsTitleOfItem(region, amount))
            || (hints.HasFlag(Hints.Share) && (amount.LinkShare > 0.5 || (isSmall && amount.Prose == 0 && Wording.IsShareBar(first))))
            || (hints.HasFlag(Hints.Related) && (amount.IsLinkList || (amount.Teasers > 0 && isSmall) || Wording.IsRelatedLabel(first.Text)))
            || (hints.HasFlag(Hints.Advertisement) && isSmall && (amount.Links > 0 || (amount.Prose == 0 && region.Count == 1)))
            || (hints.HasFlag(Hints.SignUp) && isSmall && HasField(region))
            || (isSmall && amount.Own * 2 < _whole.Own && IsInvitation(region));
    }

    /// <summary>Whether it is the header of a post or of a section, whose heading is a link.</summary>
    private bool IsTitleOfItem(Region region, Amount amount) =>
        region.Start > headline && amount.Links <= 3 && page.Blocks[region.Start] is { Rank: > 0, Linked: > 0 };

    /// <summary>Whether it is a form to subscribe, or to rate the page.</summary>
    private bool IsInvitation(Region region) =>
        region.Count <= LongestForm && page.BlocksOf(region).Any(block => Wording.IsInvitation(block.Text))
        && page.BlocksOf(region).Count(block => block.IsProse) <= 2 && region.Element.QuerySelector("input:not([type=hidden])") is not null;

    private static bool HasField(Region region) => region.Tag == "form" || region.Element.QuerySelector("input, button") is not null;
}
