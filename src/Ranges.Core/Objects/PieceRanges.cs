using Ranges.Lists;
using Ranges.Reading;

namespace Ranges.Objects;

/// <summary>Gives the pieces of a sweep, whose sources are opaque to it, their form as range objects.</summary>
internal static class PieceRanges
{
    public static Range ToRange(this IListStore store, Lane lane, in Piece piece, bool dataAsArray = false)
    {
        object? data = piece.Members is null ? store.Sources.Get(piece.Tag) : null;
        if (piece.Members is not null || (dataAsArray && data is not null))
        {
            IEnumerable<object?> kept = piece.Members?.Select(store.Sources.Get) ?? [data];
            object[] sources = [.. kept.OfType<object>().Select(ObjectModel.Current.Present)];
            data = sources.Length > 0 ? sources : null;
        }

        return Range.Of(piece.Run, piece.Tag, lane.Group, data);
    }
}
