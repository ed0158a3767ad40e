#include "ui/inspector/log_panel.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QTimer>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

constexpr int fieldLetters = 48;

} // namespace

LogPanel::LogPanel(Playback& playback)
    : m_playback(playback), m_words(new QLineEdit),
      m_onlyWarnings(new QCheckBox(Tr::tr("Only &warnings"))), m_table(new QTableView),
      m_filtering([this] { applyFilter(); }, std::chrono::milliseconds(150)),
      m_choosing([this] { takeChoice(); })
{
    m_words->setAccessibleName(Tr::tr("Filter"));
    m_words->setPlaceholderText(Tr::tr("Filter by command, opcode, text or code"));
    m_words->setToolTip(Tr::tr(
        "Command names, opcodes, shown text or diagnostic codes. A minus leaves those out."));
    m_words->setClearButtonEnabled(true);
    m_onlyWarnings->setAccessibleName(Tr::tr("Only warnings"));

    m_table->setAccessibleName(Tr::tr("Frames"));
    m_table->setModel(&m_model);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setMinimumSectionSize(1);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_table->horizontalHeader()->setStretchLastSection(true);
    for (int column = 0; const int letters : {10, 11, 18, fieldLetters, 18})
        m_table->setColumnWidth(column++, letters * letterWidth(*this));
    QAction* copy = makeAction(this, {Tr::tr("Copy as hex"), "copy", {QKeySequence::Copy}},
                               [this] { copySelected(); });
    copy->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(copy);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    showWhenEmpty(
        m_table,
        Tr::tr("No frames. Open a recording, paste hex, or choose a live line in the toolbar."));
    setFocusProxy(m_table);

    auto* filter = new QHBoxLayout;
    filter->addWidget(m_words, 1);
    filter->addWidget(m_onlyWarnings);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(filter);
    layout->addWidget(m_table);

    m_filtering.follow(m_words, &QLineEdit::textChanged);
    connect(m_onlyWarnings, &QCheckBox::toggled, this, &LogPanel::applyFilter);
    connect(&playback, &Playback::replaced, &m_model, &LogModel::setRecording);
    connect(&playback, &Playback::grew, &m_model, &LogModel::catchUp);
    connect(&playback, &Playback::moved, this, &LogPanel::followPlayback);
    // Not the current row, which Qt also sets when the table merely gets the focus.
    m_choosing.follow(m_table->selectionModel(), &QItemSelectionModel::selectionChanged);
    m_model.setRecording(&playback.recording());
}

void LogPanel::applyFilter()
{
    m_filtering.cancel();
    m_model.setFilter(
        {m_playback.recording().latest().dialect(), m_words->text(), m_onlyWarnings->isChecked()});
    followPlayback();
}

void LogPanel::followPlayback()
{
    m_model.catchUp();
    // A click that is yet to be taken must not be overruled by a live line.
    if (m_choosing.isPending())
        return;
    const int row = m_playback.position() > 0 ? m_model.rowFor(m_playback.position() - 1) : -1;
    if (row < 0)
        m_table->clearSelection();
    else if (row != m_table->currentIndex().row())
        m_table->selectionModel()->setCurrentIndex(
            m_model.index(row, 0), QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_choosing.cancel();
    // Rows that were just added have no place in the view until it is laid out again.
    QTimer::singleShot(0, this, [this] { m_table->scrollTo(m_table->currentIndex()); });
}

void LogPanel::takeChoice()
{
    if (const QModelIndex current = m_table->currentIndex();
        current.isValid() && m_table->selectionModel()->hasSelection())
        m_playback.seek(m_model.entryAt(current.row()) + 1);
}

void LogPanel::resizeEvent(QResizeEvent* /*event*/)
{
    // As a side tab it has room only for what the frames say. The frame view has the rest.
    const bool isNarrow = width() < 70 * letterWidth(*this);
    if (isNarrow == m_table->isColumnHidden(LogModel::Hex))
        return;
    QHeaderView& header = *m_table->horizontalHeader();
    header.setStretchLastSection(false);
    for (const int column : {LogModel::Time, LogModel::Hex, LogModel::Findings})
        header.setSectionHidden(column, isNarrow);
    header.setSectionResizeMode(LogModel::Fields,
                                isNarrow ? QHeaderView::Stretch : QHeaderView::Interactive);
    if (!isNarrow)
        header.resizeSection(LogModel::Fields, fieldLetters * letterWidth(*this));
    header.setStretchLastSection(!isNarrow);
}

void LogPanel::step(int rows)
{
    const std::size_t position = m_playback.position();
    int row = position > 0 ? m_model.rowFor(position - 1) : -1;
    // From an entry that is hidden, the row before it is one step back.
    row += rows < 0 && row >= 0 && m_model.entryAt(row) + 1 != position ? rows + 1 : rows;
    m_playback.seek(row < 0 ? 0 : row < m_model.rowCount() ? m_model.entryAt(row) + 1 : position);
}

void LogPanel::reveal(std::size_t entry)
{
    if (const int row = m_model.rowFor(entry); row < 0 || m_model.entryAt(row) != entry) {
        m_words->clear();
        m_onlyWarnings->setChecked(false);
        applyFilter();
    }
    m_playback.seek(entry + 1);
}

void LogPanel::copySelected()
{
    QStringList lines;
    const Recording& recording = m_playback.recording();
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            const LogEntry& entry = recording[m_model.entryAt(row)];
            lines << QStringList{"", "Rx: ", "# "}.at(static_cast<int>(entry.flow)) +
                         toQString(toHex(recording.bytesOf(entry)));
        }
    }
    QApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace t5::ui
