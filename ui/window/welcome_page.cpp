#include "ui/window/welcome_page.h"

#include "engine/families/designs.h"
#include "engine/pixels/qt_images.h"
#include "ui/appearance/icons.h"
#include "ui/document/examples.h"
#include "ui/document/image_thumbnails.h"
#include "ui/widgets/widgets.h"
#include "ui/window/project_places.h"

#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace t5::ui {
namespace {

constexpr int pathRole = Qt::UserRole;
constexpr Size exampleBox{168, 180};

QImage firstScreenOf(const LoadedProject& loaded)
{
    Project project = loaded.project;
    // A T5L's set takes too long to build for a picture.
    if (project.panel.isT5l())
        project.screens.resize(1);
    const auto assets = project.panel.isT5l()
                            ? std::make_shared<const BuiltAssets>(
                                  t5l::SetBuilder::pixelsOnly(project, loaded.images))
                            : AssetBuilder(DiskCache::standard()).build(project, loaded.images);
    return toQImage(PageCamera(project, *assets).take(project.screens.front(), {}).screen);
}

} // namespace

WelcomePage::WelcomePage() : m_examples(new QListWidget), m_recent(new QListWidget)
{
    m_examples->setAccessibleName(Tr::tr("Examples"));
    m_examples->setViewMode(QListView::IconMode);
    m_examples->setMovement(QListView::Static);
    m_examples->setWrapping(false);
    m_examples->setIconSize(toQSize(exampleBox));
    m_examples->setSpacing(10);
    m_examples->setFixedHeight(exampleBox.height + 2 * fontMetrics().lineSpacing() + 36);
    m_recent->setAccessibleName(Tr::tr("Recent projects"));
    m_recent->setSpacing(2);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setMaximumHeight(210);
    showWhenEmpty(m_recent, Tr::tr("The projects that you open or save are listed here."));
    for (QListWidget* list : {m_examples, m_recent}) {
        list->setFrameShape(QFrame::NoFrame);
        list->viewport()->setCursor(Qt::PointingHandCursor);
        const auto choose = [this](const QListWidgetItem* item) {
            // One click can be both a click and an activation, and the first has left this page.
            if (isVisible())
                Q_EMIT chosen(item->data(pathRole).toString());
        };
        connect(list, &QListWidget::itemClicked, this, choose);
        connect(list, &QListWidget::itemActivated, this, choose);
    }

    auto* column = new QWidget;
    column->setFixedWidth(static_cast<int>(exampleNames().size()) * (exampleBox.width + 28) + 20);
    auto* layout = new QVBoxLayout(column);
    layout->addStretch();
    layout->addLayout(makeHeader());
    layout->addSpacing(18);
    layout->addWidget(headingLabel(m_examples->accessibleName(), 1.15));
    layout->addWidget(m_examples);
    layout->addSpacing(12);
    layout->addWidget(headingLabel(m_recent->accessibleName(), 1.15));
    layout->addWidget(m_recent, 100);
    layout->addStretch();
    (new QHBoxLayout(this))->addWidget(column);
}

QLayout* WelcomePage::makeHeader()
{
    auto* logo = new QLabel;
    logo->setPixmap(icon("app").pixmap({64, 64}, devicePixelRatio()));
    auto* titles = new QVBoxLayout;
    titles->addWidget(headingLabel("T5 Studio", 2.2));
    titles->addWidget(hintLabel(Tr::tr("Design screens for DWIN serial displays.")));

    auto* create = new QPushButton(icon("new"), Tr::tr("New project…"));
    auto* theme = new QPushButton(icon("icon"), Tr::tr("New Ender theme…"));
    connect(theme, &QPushButton::clicked, this, &WelcomePage::themeRequested);
    auto* open = new QPushButton(icon("open"), Tr::tr("Open…"));
    connect(create, &QPushButton::clicked, this, &WelcomePage::newRequested);
    connect(open, &QPushButton::clicked, this, &WelcomePage::openRequested);
    auto* import = new QPushButton(icon("import"), Tr::tr("Import a set"));
    import->setMenu(new QMenu(import));
import->menu()->addAction(Tr::tr("From a folder…"), this, [this] { Q_EMIT importRequested(false);
});
import->menu()->addAction(Tr::tr("From a zip…"), this, [this] { Q_EMIT importRequested(true);
} // namespace t5::ui
);
setFocusProxy(create);

auto* header = new QHBoxLayout;
header->setSpacing(10);
header->addWidget(logo);
header->addLayout(titles, 1);
for (QPushButton* button : {create, theme, open, import}) {
    button->setMinimumSize(130, 36);
    header->addWidget(button);
}
return header;
}

void WelcomePage::showEvent(QShowEvent* /*event*/)
{
    if (m_examples->count() == 0)
        listExamples();
    listRecent();
}

void WelcomePage::listExamples()
{
    for (const QString& name : exampleNames()) {
        const auto loaded = loadProject(examplePath(name));
        if (!loaded)
            continue;
        const Project& project = loaded->project;
        const QImage picture = fitted(
            firstScreenOf(*loaded), toSize(toQSize(exampleBox) * devicePixelRatio()), Fit::Contain);
        auto* item = new QListWidgetItem(thumbnailOf(picture),
                                         fill(Tr::tr("%1\n%2, %3 screens"), project.name,
                                              project.panel.screenSize(), project.screens.size()),
                                         m_examples);
        item->setData(pathRole, examplePath(name));
    }
}

void WelcomePage::listRecent()
{
    m_recent->clear();
    for (const QString& path : recentProjects())
        (new QListWidgetItem(icon("new"), QDir::toNativeSeparators(path), m_recent))
            ->setData(pathRole, path);
}

} // namespace t5::ui
