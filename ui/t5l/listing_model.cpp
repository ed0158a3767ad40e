#include "ui/t5l/listing_model.h"

#include "engine/t5l/core/disassembly.h"
#include "engine/t5l/core/instructions.h"
#include "engine/values/qt_bytes.h"

#include <QColor>

namespace t5::ui {

void ListingModel::setSymbols(t5l::Symbols symbols)
{
    m_symbols = std::move(symbols);
    rebuild();
}

void ListingModel::rebuild()
{
    std::set<std::uint16_t> known = m_breakpoints;
    known.insert(m_next.value_or(0));
    beginResetModel();
    m_starts = t5l::instructionStarts(*m_code, m_symbols, known);
    endResetModel();
}

void ListingModel::follow(const t5l::Core& core)
{
    const auto next = core.state() != t5l::Core::State::Running
                          ? std::optional(core.chip().processor.pc)
                          : std::nullopt;
    const bool isOtherProgram = m_code->bytes != core.code().bytes;
    if (!isOtherProgram && next == m_next && m_breakpoints == core.breakpoints())
        return;
    *m_code = core.code();
    m_next = next;
    m_breakpoints = core.breakpoints();
    if (isOtherProgram || !std::ranges::binary_search(m_starts, next.value_or(0)))
        rebuild();
    else
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

QModelIndex ListingModel::indexOf(std::uint16_t address) const
{
    return index(static_cast<int>(std::ranges::upper_bound(m_starts, address) - m_starts.begin()) -
                     1,
                 Address);
}

QVariant ListingModel::data(const QModelIndex& index, int role) const
{
    const std::uint16_t address = m_starts.at(static_cast<std::size_t>(index.row()));
    if (role == Qt::CheckStateRole && index.column() == Address)
        return m_breakpoints.contains(address) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ToolTipRole && index.column() == Address)
        return Tr::tr("Tick it to pause before this instruction");
    if (role == Qt::BackgroundRole && address == m_next)
        return QColor(255, 190, 0, 90);
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case Address:
        return QString::asprintf("%04X", address);
    case Name:
        return m_symbols.code.contains(address) ? m_symbols.code.at(address) : QString();
    case Instruction:
        return t5l::disassemble(*m_code, address, m_symbols);
    default:
        return toQString(
            toHex(ByteView(m_code->bytes)
                      .subspan(address, t5l::instructionLength(m_code->bytes.at(address)))));
    }
}

QVariant ListingModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{Tr::tr("Address"), Tr::tr("Name"), Tr::tr("Instruction"), Tr::tr("Bytes")}
        .value(section);
}

Qt::ItemFlags ListingModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     index.column() == Address);
}

bool ListingModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole || index.column() != Address)
        return false;
    std::set<std::uint16_t> addresses = m_breakpoints;
    if (const std::uint16_t address = m_starts.at(static_cast<std::size_t>(index.row()));
        value.toInt() == Qt::Checked)
        addresses.insert(address);
    else
        addresses.erase(address);
    Q_EMIT breakpointsChanged(addresses);
    return true;
}

} // namespace t5::ui
