namespace Ranges.Reading.Cells;

/// <summary>The words by which a whole cell says "everything" or "nothing". Among labels they are names.</summary>
internal static class CellWords
{
    public static bool IsAny(ReadOnlySpan<char> text) =>
        text is ['*'] || Characters.Is(text, "Any") || Characters.Is(text, "All");

    public static bool IsNone(ReadOnlySpan<char> text) => text is ['-' or '–' or '—'] || Characters.Is(text, "None");

    /// <summary>Whether a cell is blank or says so. A kind of the user's own may have a member called None.</summary>
    public static bool IsNothing(RangeKind? kind, in Cell cell) =>
        cell.IsBlank || (IsNone(cell.Text) && IsNoMember(kind, cell.Text));

    public static bool IsEverything(RangeKind? kind, in Cell cell) => IsAny(cell.Text) && IsNoMember(kind, cell.Text);

    private static bool IsNoMember(RangeKind? kind, ReadOnlySpan<char> word) => kind is not LabelKind
        && (kind is not (ListKind or ScriptKind) || !kind.TryParse(word, new ParseState(TextOptions.Default), out _));
}
