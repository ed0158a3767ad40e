#include "ui/jobs/background.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

/// It stays open after Cancel, until the job has stopped.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& title, Progress& progress)
        : QDialog(parent), m_progress(progress)
    {
        setObjectName("progress");
        setWindowTitle(QStringLiteral("T5 Studio"));
        setMinimumWidth(360);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(title));
        layout->addWidget(m_bar);
        layout->addWidget(m_buttons);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    void reject() override
    {
        m_progress.cancel();
        m_buttons->setEnabled(false);
    }

    void showProgress()
    {
        // Without a range it shows only that something is going on.
        m_bar->setMaximum(m_progress.percent() > 0 ? 100 : 0);
        m_bar->setValue(m_progress.percent());
    }

private:
    Progress& m_progress;
    QProgressBar* m_bar = new QProgressBar;
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
};

} // namespace

void waitWithProgress(QWidget* parent, const QString& title, Progress& progress,
                      const std::function<bool(std::chrono::milliseconds)>& isDone)
{
    using namespace std::chrono_literals;
    if (isDone(250ms))
        return;
    ProgressDialog dialog(parent, title, progress);
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &dialog,
                     [&] { isDone(0ms) ? dialog.accept() : dialog.showProgress(); });
    timer.start(30ms);
    dialog.exec();
}

LatestJob::~LatestJob()
{
    if (m_running.valid())
        m_running.wait();
}

void LatestJob::start(Work work)
{
    m_next = std::move(work);
    if (!m_running.valid())
        startNext();
}

void LatestJob::startNext()
{
    m_running = std::async(std::launch::async, [this, work = std::exchange(m_next, {})] {
        QMetaObject::invokeMethod(
            this,
            [this, deliver = work()] {
                m_running.get();
                m_next ? startNext() : deliver();
            },
            Qt::QueuedConnection);
    });
}

} // namespace t5::ui
