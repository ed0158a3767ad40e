#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QStringList>

namespace t5 {

struct CsvRow {
    /// The line that it starts on, from 1.
    int line = 0;
    QStringList cells;
};

struct CsvDialect {
    QChar separator = u',';
    /// It was typed with spaces around its cells, which then count only within quotes.
    bool isPadded = false;
};

enum class CsvCells : std::uint8_t { Texts, TextsAndNumbers };

/// UTF-8 with a byte-order mark and CRLF, which spreadsheets open correctly. A text that one would
/// take for a formula gets an apostrophe in front.
[[nodiscard]] Bytes formatCsv(const QList<QStringList>& rows, CsvCells kinds = CsvCells::Texts);

/// Leaves out empty rows, and takes off the apostrophes that `formatCsv()` adds.
[[nodiscard]] Result<std::vector<CsvRow>> parseCsv(const QString& text, CsvDialect dialect,
                                                   const QString& file);

} // namespace t5
