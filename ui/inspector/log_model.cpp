#include "ui/inspector/log_model.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"

#include <QApplication>
#include <QPalette>

namespace t5::ui {

void LogModel::setRecording(const Recording* recording)
{
    m_recording = recording;
    reset();
}

void LogModel::setFilter(LogFilter filter)
{
    m_filter = std::move(filter);
    reset();
}

void LogModel::reset()
{
    beginResetModel();
    m_rows.clear();
    m_scanned = 0;
    m_rowCount = scan();
    endResetModel();
}

int LogModel::scan()
{
    const std::size_t size = m_recording != nullptr ? m_recording->size() : 0;
    for (; !m_filter.takesAll() && m_scanned < size; ++m_scanned) {
        if (m_filter.takes(*m_recording, (*m_recording)[m_scanned]))
            m_rows.push_back(static_cast<std::uint32_t>(m_scanned));
    }
    return static_cast<int>(m_filter.takesAll() ? size : m_rows.size());
}

void LogModel::catchUp()
{
    if (const int count = scan(); count > m_rowCount) {
        beginInsertRows({}, m_rowCount, count - 1);
        m_rowCount = count;
        endInsertRows();
    }
}

std::size_t LogModel::entryAt(int row) const
{
    return m_filter.takesAll() ? static_cast<std::size_t>(row)
                               : m_rows.at(static_cast<std::size_t>(row));
}

int LogModel::rowFor(std::size_t entry) const
{
    return m_filter.takesAll()
               ? std::min(static_cast<int>(entry), m_rowCount - 1)
               : static_cast<int>(std::ranges::upper_bound(m_rows, entry) - m_rows.begin()) - 1;
}

QString LogModel::textOf(std::size_t number, Column column) const
{
    constexpr std::size_t mostBytesShown = 48;
    const LogEntry& entry = (*m_recording)[number];
    switch (column) {
    case Number:
        return QString::number(number + 1);
    case Time:
        return QLocale().toString(std::chrono::duration<double>(entry.time).count(), 'f', 3);
    case Name:
        return QStringList{"", "← ", "• "}.at(static_cast<int>(entry.flow)) +
               lineOf(*m_recording, entry).name;
    case Fields:
        return lineOf(*m_recording, entry).brief.left(300);
    case Hex:
        return toQString(toHex(m_recording->bytesOf(entry).first(
            std::min<std::size_t>(entry.length, mostBytesShown))));
    default:
        return (codesOf(*m_recording, entry, Severity::Warning) +
                codesOf(*m_recording, entry, Severity::Note))
            .join(", ");
    }
}

QVariant LogModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const std::size_t number = entryAt(index.row());
    const LogEntry& entry = (*m_recording)[number];
    if (role == Qt::DisplayRole)
        return textOf(number, static_cast<Column>(index.column()));
    if (role == Qt::TextAlignmentRole && index.column() <= Time)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    const bool hasWarning =
        entry.findings.any() && !codesOf(*m_recording, entry, Severity::Warning).isEmpty();
    if (role == Qt::DecorationRole && index.column() == Name && hasWarning)
        return icon(Severity::Warning);
    if (role == Qt::ForegroundRole &&
        (entry.flow == Flow::FromPanel || (index.column() == Findings && !hasWarning)))
        return QApplication::palette().placeholderText();
    return {};
}

QVariant LogModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{"#",           Tr::tr("Time (s)"),   Tr::tr("Frame"), Tr::tr("Fields"),
                       Tr::tr("Hex"), Tr::tr("Diagnostics")}
        .value(section);
}

} // namespace t5::ui
