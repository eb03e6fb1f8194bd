using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reduction.Books.FieldPlaces;
using static AstroLedger.Reduction.Books.FieldPurpose;
using static AstroLedger.Reduction.Books.Notations;

namespace AstroLedger.Reduction.Books;

/// <summary>The header keys with which a book quotes a model's deflection of the vertical.</summary>
public static class ModelFields
{
    /// <summary>No deflection is larger, even on a local datum.</summary>
    internal const int MostArcsec = 120;

    public static readonly Field Name = new("model", Header, Text())
    { Note = "The name of the model that a deflection is taken from." };
    public static readonly Field<Angle> Xi = new("model xi", Header, ArcsecondsUpTo(MostArcsec))
    { Purpose = Measurement, Note = "Its deflection to the north: -3.2″" };
    public static readonly Field<Angle> Eta = new("model eta", Header, ArcsecondsUpTo(MostArcsec))
    { Purpose = Measurement, Note = "Its deflection to the east: +5.1″" };
    public static readonly Field<Angle> Sigma = new("model sigma", Header, SmallAngle(0, 1))
    { Note = "The error of each: 1.5″" };
    public static readonly Field Datum = new("model datum", Header, Text())
    { Note = "If it is not the station's: WGS 84" };

    internal static readonly Field[] Keys = [Name, Xi, Eta, Sigma, Datum];

    /// <summary>Null for a book that quotes neither component.</summary>
    internal static BookedModel? Read(FieldBook book) => (book.Get(Xi), book.Get(Eta)) switch
    {
        (null, null) => null,
        var (xi, eta) => new BookedModel(book.Text(Name), xi, eta, book.Get(Sigma), book.Text(Datum)),
    };
}
