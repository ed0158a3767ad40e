#include "ui/document/build_status.h"

#include "engine/diagnostics/tr.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace t5::ui {

BuildStatus::BuildStatus(Document& document)
    : m_document(document), m_bar(new QProgressBar), m_cancel(new QToolButton)
{
    m_bar->setFixedSize(120, fontMetrics().height());
    m_bar->setTextVisible(false);
    m_cancel->setText(Tr::tr("Cancel"));
    m_cancel->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plainLabel(Tr::tr("Building the card's files")));
    layout->addWidget(m_bar);
    layout->addWidget(m_cancel);

    connect(m_cancel, &QToolButton::clicked, this,
            [this] { m_document.undoStack().setIndex(m_builtAt); });
    connect(&m_timer, &QTimer::timeout, this, &BuildStatus::refresh);
    connect(&document, &Document::changed, this, &BuildStatus::refresh);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &BuildStatus::refresh);
    connect(&document, &Document::wasReset, this, [this] { m_builtAt = 0; });
    m_timer.setInterval(100);
    hide();
}

void BuildStatus::refresh()
{
    const AssetFeed& feed = m_document.assetFeed();
    if (!feed.isBusy())
        m_builtAt = m_document.undoStack().index();
    feed.isBusy() ? m_timer.start() : m_timer.stop();
    m_bar->setValue(feed.percent());
    m_cancel->setVisible(m_builtAt != m_document.undoStack().index());
    setVisible(feed.isBusy());
}

bool awaitAssets(Document& document, QWidget* parent)
{
    commitPendingEdit();
    AssetFeed& feed = document.assetFeed();
    Progress progress;
    waitWithProgress(parent, Tr::tr("Building the card's files"), progress,
                     [&](std::chrono::milliseconds patience) {
                         return !progress.reach(feed.percent(), 100) || feed.wait(patience);
                     });
    return !progress.isCancelled();
}

} // namespace t5::ui
