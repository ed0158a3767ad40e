#include "ui/t5l/pages_editor.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/document/image_thumbnails.h"
#include "ui/editors/editor.h"
#include "ui/inspector/log_panel.h"
#include "ui/inspector/state_views.h"
#include "ui/inspector/step_bar.h"
#include "ui/t5l/control_tree.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QSplitter>
#include <QTabWidget>
#include <QTableView>

namespace t5::ui {
namespace {

constexpr int pageRole = Qt::UserRole;
constexpr QSize thumbnailSize{72, 72};

} // namespace

PagesEditor::PagesEditor(SetDocument& document, Playback& playback, LineSource& source)
    : m_document(document), m_playback(playback), m_source(source), m_pages(new QListWidget),
      m_view(new PageView), m_controls(new ControlTree), m_problems(new QListWidget),
      m_tabs(new QTabWidget), m_details([this] { showDetails(); }, std::chrono::milliseconds(50)),
      m_thumbnails([this] {
          const t5l::Card& card = *m_document.card();
          QListWidgetItem* item = m_pages->item(m_nextThumbnail++);
          if (item == nullptr)
              return;
          const PackedIcon* image =
              card.find(card.config.backgroundSlot(), item->data(pageRole).toInt());
          const QImage decoded = image != nullptr ? decodeJpegToImage(image->jpeg) : QImage();
          item->setIcon(decoded.isNull()
                            ? icon("error")
                            : thumbnailOf(decoded.scaled(thumbnailSize, Qt::KeepAspectRatio,
                                                         Qt::SmoothTransformation)));
          m_thumbnails.request();
      })
{
    m_pages->setAccessibleName(Tr::tr("Pages"));
    m_pages->setIconSize(thumbnailSize);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_problems->setAccessibleName(Tr::tr("Problems"));
    m_problems->setWordWrap(true);
    m_problems->setResizeMode(QListView::Adjust);
    m_problems->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    showWhenEmpty(m_problems, Tr::tr("No problems."));
    auto* log = new LogPanel(playback);
    auto* frames = new QSplitter(Qt::Vertical);
    frames->addWidget(log);
    frames->addWidget(makeFrameView(playback));
    frames->setSizes({500, 120});
    m_tabs->setAccessibleName(Tr::tr("Views"));
    m_tabs->addTab(m_controls, Tr::tr("Controls"));
    m_tabs->addTab(makeVariablesTab(), Tr::tr("Variables"));
    m_tabs->addTab(frames, Tr::tr("Frames"));
    m_tabs->addTab(m_problems, {});

    auto* middle = new QWidget;
    auto* column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->addWidget(m_view, 1);
    column->addWidget(new StepBar(playback, *log));
    auto* sides = new QSplitter;
    for (QWidget* side : std::initializer_list<QWidget*>{m_pages, middle, m_tabs})
        sides->addWidget(side);
    sides->setStretchFactor(1, 1);
    sides->setSizes({140, 820, 380});
    (new QHBoxLayout(this))->addWidget(sides);
    layout()->setContentsMargins({});

    const auto goTo = [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(pageRole).isValid() &&
            (item->data(pageRole).toInt() != panel().page() || panel().entry()))
            m_source.operate(t5l::Panel::pageSwitch(item->data(pageRole).toInt()));
    };
    connect(m_pages, &QListWidget::currentItemChanged, this,
            [this, goTo](const QListWidgetItem* item) {
                if (m_pages->hasFocus())
                    goTo(item);
            });
    connect(m_pages, &QListWidget::itemClicked, this, goTo);
    connect(m_problems, &QListWidget::itemClicked, this, goTo);
    connect(m_view, &PageView::touched, this, [this](TouchPhase phase, Point point) {
        m_source.operate(panel().touch(phase, point));
    });
    connect(m_view, &PageView::picked, this, [this](int index) {
        m_tabs->setCurrentWidget(m_controls);
        m_controls->choose(index);
    });
    connect(m_controls, &QTreeWidget::currentItemChanged, this, [this] { m_details.request(); });
    connect(&m_variables, &VariableTable::written, &m_source, &LineSource::operate);
    connect(&m_variables, &VariableTable::refused, this, &PagesEditor::noticed);
    connect(&document, &SetDocument::changed, this, &PagesEditor::showCard);
    connect(&playback, &Playback::moved, this, &PagesEditor::showScreen);
    showCard();
    showScreen();
    showDetails();
}

QWidget* PagesEditor::makeVariablesTab()
{
    auto* table = new QTableView;
    table->setAccessibleName(Tr::tr("Variables"));
    table->setModel(&m_variables);
    table->setWordWrap(false);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                           QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table->horizontalHeader()->setStretchLastSection(true);
    for (int column = 0; const int letters : {8, 17, 16})
        table->setColumnWidth(column++, letters * letterWidth(*this));

    auto* address = new QLineEdit;
    address->setAccessibleName(Tr::tr("Other address"));
    address->setPlaceholderText(Tr::tr("Other VP, in hex"));
    address->setValidator(
        new QRegularExpressionValidator(QRegularExpression("(0[xX])?[0-9A-Fa-f]{1,4}"), address));
    connect(address, &QLineEdit::returnPressed, this, [=, this] {
        table->setCurrentIndex(m_variables.index(
            m_variables.addAddress(static_cast<t5l::Vp>(address->text().toUShort(nullptr, 16))),
            VariableTable::Value));
        table->setFocus();
        address->clear();
    });

    auto* tab = new QWidget;
    auto* row = new QHBoxLayout;
    row->addWidget(address, 1);
    row->addWidget(makeButton(Tr::tr("Keep for power-on"), "save", [this] { keepValues(); }));
    auto* layout = new QVBoxLayout(tab);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(table);
    layout->addLayout(row);
    return tab;
}

void PagesEditor::keepValues()
{
    const t5l::Card& card = *m_document.card();
    const SetFile* file =
        t5l::findFile(m_document.set(), t5l::FileKind::Data, card.config.valuesSlot());
    const bool isLoaded = card.config.loadsValues();
    Bytes values = card.values;
    values.resize(std::max(values.size(), t5l::Ram::size));
    std::ranges::copy(panel().ram().bytes(t5l::system::firstUserVariable, t5l::Ram::size),
                      &values[2 * static_cast<std::size_t>(t5l::system::firstUserVariable)]);
    m_document.put(Tr::tr("Keep the variables"),
                   file != nullptr ? QString(file->name)
                                   : fill("%1_Config.bin", card.config.valuesSlot()),
                   std::move(values));
    if (!isLoaded)
        Q_EMIT noticed(Tr::tr("They are kept, but the panel starts with them only if the CFG says "
                              "to load the variables at power-on."));
}

void PagesEditor::showCard()
{
    const QSignalBlocker quiet(m_pages);
    m_pages->clear();
    for (const int page : m_document.card()->pages())
        (new QListWidgetItem(QString::number(page), m_pages))->setData(pageRole, page);
    m_nextThumbnail = 0;
    m_thumbnails.request();
    m_variables.setCard(*m_document.card());
    m_controls->clear();

    m_problems->clear();
    for (const auto& [diagnostic, page] : m_document.problems()) {
        auto* item = new QListWidgetItem(
            icon(diagnostic.code.severity),
            fill("%1 (%2)", diagnostic.message, QFileInfo(diagnostic.file).fileName()), m_problems);
        item->setToolTip(toQString(diagnostic.code.name));
        item->setData(pageRole, page ? QVariant(*page) : QVariant());
    }
    m_tabs->setTabText(m_tabs->indexOf(m_problems),
                       fill(Tr::tr("Problems (%1)"), m_problems->count()));
    m_details.request();
}

void PagesEditor::showScreen()
{
    m_view->setImage(toQImage(panel().screen()));
    m_details.request();
}

void PagesEditor::showDetails()
{
    m_controls->follow(panel());
    m_view->setOutlines(m_controls->outlines(), m_controls->chosen());
    m_variables.follow(panel());
    const QSignalBlocker quiet(m_pages);
    QListWidgetItem* current =
        m_pages->findItems(QString::number(panel().page()), Qt::MatchExactly).value(0);
    if (current != m_pages->currentItem())
        m_pages->setCurrentItem(current);
}

} // namespace t5::ui
