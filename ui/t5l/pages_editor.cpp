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
      m_view(new PageView), m_controls(new ControlTree), m_tabs(new QTabWidget),
      m_details([this] { showDetails(); }, std::chrono::milliseconds(50)), m_thumbnails([this] {
          const t5l::Card& card = *m_document.builtCard();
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

    auto* log = new LogPanel(playback);
    auto* frames = new QSplitter(Qt::Vertical);
    frames->addWidget(log);
    frames->addWidget(makeFrameView(playback));
    frames->setSizes({500, 120});
    m_tabs->setAccessibleName(Tr::tr("Views"));
    m_tabs->addTab(m_controls, Tr::tr("Controls"));
    m_tabs->addTab(makeVariablesTab(), Tr::tr("Variables"));
    m_tabs->addTab(frames, Tr::tr("Frames"));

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
    connect(&document, &SetDocument::rebuilt, this, &PagesEditor::showCard);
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
    m_document.keepValues(t5l::Ram(panel().ram()));
    if (!m_document.config().loadsValues())
        Q_EMIT noticed(Tr::tr("They are kept, but the panel starts with them only if the CFG says "
                              "to load the variables at power-on."));
}

void PagesEditor::showCard()
{
    const QSignalBlocker quiet(m_pages);
    m_pages->clear();
    const auto build = t5l::Build::in(*m_document.document().assets());
    QMap<int, QString> names;
    for (const t5l::PanelPage& page :
         build ? std::span(build->pages) : std::span<const t5l::PanelPage>())
        names[page.number] = build->project.screens.at(page.screen).name;
    for (const int page : m_document.builtCard()->pages()) {
        auto* item = new QListWidgetItem(QString::number(page), m_pages);
        item->setData(pageRole, page);
        item->setToolTip(asToolTip(names.value(page)));
    }
    m_nextThumbnail = 0;
    m_thumbnails.request();
    m_variables.setCard(*m_document.builtCard());
    m_controls->clear();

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
