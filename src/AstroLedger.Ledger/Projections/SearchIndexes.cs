namespace AstroLedger.Ledger.Projections;

/// <summary>The indexes with which a search for part of a name visits only what may hold it.</summary>
internal static class SearchIndexes
{
    public const string RenamedMarksName = "station_renamed_marks";

    /// <summary>The condition on a station's document that this index serves.</summary>
    public const string HasRenamedMarksSql = "data -> 'markNames' <> '[]'";

    /// <remarks>Every search reads an index's list of pending entries, so that is kept short.</remarks>
    public const string Sql = $"""
        create index if not exists {RenamedMarksName} on ledger.mt_doc_station (id) where {HasRenamedMarksSql};

        do $$
        declare
            trigrams text;
        begin
            create extension if not exists pg_trgm with schema ledger;
            select extnamespace::regnamespace || '.gin_trgm_ops) with (gin_pending_list_limit = 128)' into trigrams
            from pg_extension where extname = 'pg_trgm';
            execute 'create index if not exists session_index_words on ledger.session_index using gin (upper(words) '
                || trigrams;
            execute 'create index if not exists station_index_keys on ledger.station_index using gin ((keys::text) '
                || trigrams;
        exception when feature_not_supported or undefined_file or insufficient_privilege then
            -- On a server that does not allow PostgreSQL's trigram extension, a search is only slower.
        end $$;
        """;

    /// <summary>
    /// A pattern for <c>like</c>, which those indexes serve. It fits whatever holds the text, also as JSON, and a
    /// little more, since anything may stand for a character that would need an escape.
    /// </summary>
    public static string PatternFor(string text) =>
        $"%{string.Concat(text.Select(letter => letter is '\\' or '"' || char.IsControl(letter) ? '%' : letter))}%";
}
