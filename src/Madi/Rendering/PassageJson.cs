using Madi.Entities;
using Madi.Findings;
using Madi.Json;
using Madi.Layers;
using Madi.Morphology;
using Madi.Sentences;
using Madi.Tagging;
using Madi.Text;
using Madi.Values;

namespace Madi.Rendering;

/// <summary>Writes what the stages found in one passage as JSON array items, with offsets in the document.</summary>
internal sealed class PassageJson(Utf8Buffer output, Passage passage, ResultHeader header)
{
    private readonly OffsetMap _offsets = header.Offsets;

    public void WriteSentences(TaggedSentence[] sentences, IReadOnlyDictionary<string, IFindings> findings)
    {
        var withTokens = header.Shape.Has(ResultShape.Tokens);
        for (var i = 0; i < sentences.Length; i++)
        {
            var span = sentences[i].Span;
            output.WriteCommaBefore(i);
            OpenSpan(span.Start, span.End);
            if (span.Page > 0)
            {
                output.WriteName("page"u8);
                output.WriteNumber(span.Page);
            }

            if (span.Language != header.Language)
            {
                output.WriteMember("language"u8, span.Language.Code);
                output.WriteMember("model"u8, header.ModelOf(span.Language));
            }

            WriteTiming(span.Start, span.End);
            if (withTokens)
            {
                WriteTokens(sentences[i]);
            }

            output.WriteMember("splitRules"u8, span.Rules);
            if (sentences[i].Detail is { } detail)
            {
                WriteDetail(detail);
            }

            if (findings.Count > 0)
            {
                WriteLayers(findings, i);
            }

            output.Write('}');
        }
    }

    public void WriteEntities(EntitySpan[] entities)
    {
        for (var i = 0; i < entities.Length; i++)
        {
            var entity = entities[i];
            output.WriteCommaBefore(i);
            OpenSpanWithText(entity.Start, entity.End);
            output.WriteMember("type"u8, entity.Type);
            output.WriteName("confidence"u8);
            output.WriteRounded(entity.Confidence);
            output.WriteMember("source"u8, entity.Source);
            output.WriteMember("id"u8, entity.Id);
            output.WriteMember("fullName"u8, entity.FullName);
            output.WriteMember("heard"u8, entity.Heard);
            WriteTiming(entity.Start, entity.End);
            output.Write('}');
        }
    }

    public void WriteValues(ValueSpan[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var value = values[i];
            output.WriteCommaBefore(i);
            OpenSpanWithText(value.Start, value.End);
            output.WriteMember("type"u8, value.Type);
            for (var r = 0; r < value.Readings.Length; r++)
            {
                output.Write(r switch { 0 => ","u8, 1 => ",\"alternatives\":[{"u8, _ => "},{"u8 });
                WriteValueReading(value.Readings[r]);
            }

            output.Write(value.Readings.Length > 1 ? "}]"u8 : []);
            output.WriteMember("range"u8, value.Range);
            output.WriteMember("role"u8, value.Role);
            WriteTiming(value.Start, value.End);
            output.Write('}');
        }
    }

    private void WriteLayers(IReadOnlyDictionary<string, IFindings> findings, int sentence)
    {
        foreach (var layers in header.Layers.OfType<SentenceLayer>().GroupBy(layer => layer.Field))
        {
            output.WriteListStart(layers.Key);
            var writer = new JsonFindingWriter(output, _offsets);
            foreach (var layer in layers)
            {
                ((ISentenceFindings)findings[layer.Name]).Write(writer, sentence);
            }

            output.Write(']');
        }
    }

    private void WriteValueReading(ValueReading reading)
    {
        output.Write("\"value\":"u8);
        if (reading.IsNumber)
        {
            output.Write(reading.Value);
        }
        else
        {
            output.WriteJsonString(reading.Value);
        }

        output.WriteMember("currency"u8, reading.Currency);
        output.WriteMember("unit"u8, reading.Unit);
        output.WriteMember("lunar"u8, reading.Lunar);
        if (reading.Score is { } score)
        {
            output.WriteName("score"u8);
            output.WriteProbability(score);
        }
    }

    private void WriteTokens(TaggedSentence sentence)
    {
        var morphemes = sentence.Morphemes;
        var rivals = sentence.Detail?.Rivals;
        output.Write(",\"tokens\":["u8);
        for (int first = 0, end; first < morphemes.Length; first = end)
        {
            end = sentence.TokenEnd(first);
            output.WriteCommaBefore(first);
            OpenSpanWithText(morphemes[first].Start, morphemes[end - 1].End);
            output.Write(",\"morphemes\":["u8);
            for (var i = first; i < end; i++)
            {
                output.WriteCommaBefore(i - first);
                OpenMorpheme(morphemes[i], withConfidence: true);
                if (rivals?[i] is { Length: > 0 } alternatives)
                {
                    WriteMorphemes("alternatives"u8, alternatives, withConfidence: true);
                }

                output.Write('}');
            }

            output.Write("]}"u8);
        }

        output.Write(']');
    }

    private void OpenMorpheme(in TaggedMorpheme morpheme, bool withConfidence)
    {
        var text = passage.Text.Value;
        OpenSpan(morpheme.Start, morpheme.End);
        output.Write(",\"form\":\""u8);
        output.WriteEscaped(morpheme.FormIn(text));
        output.Write("\",\"lemma\":\""u8);
        output.WriteEscaped(morpheme.LemmaIn(text));
        output.Write("\",\"tag\":\""u8);
        output.Write(morpheme.Tag.NameInJson);
        output.Write("\",\"pos\":\""u8);
        output.Write(morpheme.Tag.PosUtf8);
        output.Write('"');
        output.WriteMember("features"u8, morpheme.Tag.Features);
        if (withConfidence)
        {
            output.Write(",\"confidence\":"u8);
            output.WriteRounded(morpheme.Confidence);
        }

        if ((morpheme.Traits & MorphemeTraits.Guessed) != 0)
        {
            output.Write(",\"guessed\":true"u8);
        }

        if ((morpheme.Traits & MorphemeTraits.UserWord) != 0)
        {
            output.Write(",\"userWord\":true"u8);
        }
    }

    private void WriteMorphemes(ReadOnlySpan<byte> name, TaggedMorpheme[] morphemes, bool withConfidence)
    {
        output.WriteName(name);
        output.Write('[');
        for (var i = 0; i < morphemes.Length; i++)
        {
            output.WriteCommaBefore(i);
            OpenMorpheme(morphemes[i], withConfidence);
            output.Write('}');
        }

        output.Write(']');
    }

    private void WriteDetail(SentenceDetail detail)
    {
        output.WriteMember("tagRules"u8, detail.Rules);
        output.WriteMember("corrected"u8, detail.Corrected);
        WriteReadings("nbest"u8, detail.NBest);
        WriteReadings("graph"u8, detail.Graph);
        if (detail.Clauses is { } clauses)
        {
            output.Write(",\"clauses\":["u8);
            for (var i = 0; i < clauses.Length; i++)
            {
                output.WriteCommaBefore(i);
                OpenSpan(clauses[i].Start, clauses[i].End);
                output.WriteMember("text"u8, clauses[i].Text);
                output.WriteMember("junction"u8, clauses[i].Junction);
                output.Write('}');
            }

            output.Write(']');
        }
    }

    private void WriteReadings(ReadOnlySpan<byte> name, Reading[]? readings)
    {
        if (readings is null)
        {
            return;
        }

        output.WriteName(name);
        output.Write('[');
        var written = 0;
        foreach (var reading in readings)
        {
            if (reading.Morphemes is [var first, ..] morphemes)
            {
                output.WriteCommaBefore(written++);
                OpenSpan(first.Start, morphemes[^1].End);
                output.WriteName("probability"u8);
                output.WriteProbability(reading.Probability);
                output.Write(reading.Chosen ? ",\"chosen\":true"u8 : []);
                WriteMorphemes("morphemes"u8, morphemes, withConfidence: false);
                output.Write('}');
            }
        }

        output.Write(']');
    }

    private void WriteTiming(int start, int end)
    {
        if (passage.Transcript?.TimingOf(passage.ToDocument(start), passage.ToDocument(end)) is { } timing)
        {
            output.WriteName("startTime"u8);
            output.WriteRounded(timing.Start);
            output.WriteName("endTime"u8);
            output.WriteRounded(timing.End);
            output.WriteMember("speaker"u8, timing.Speaker);
        }
    }

    private void OpenSpan(int start, int end)
    {
        output.Write("{\"start\":"u8);
        output.WriteNumber(_offsets.Map(passage.ToDocument(start)));
        output.Write(",\"end\":"u8);
        output.WriteNumber(_offsets.Map(passage.ToDocument(end)));
    }

    private void OpenSpanWithText(int start, int end)
    {
        OpenSpan(start, end);
        output.Write(",\"text\":"u8);
        output.WriteJsonString(passage.Text.SourceOf(start, end));
    }
}
