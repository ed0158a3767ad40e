#include "ui/device/t5l_line.h"

#include "engine/diagnostics/codes.h"
#include "engine/t5l/host/upload.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {
namespace {

std::optional<t5l::UploadOptions> confirmT5lUpload(const DwinSet& set, int baud, QWidget* parent)
{
    const std::vector<SetFile> files = t5l::uploadableFiles(set);
    QStringList names;
    for (const SetFile& file : files)
        names << file.name;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Upload"));
    dialog.setMinimumWidth(500);
    auto* all = new QCheckBox(Tr::tr("Send &all of them, whatever the panel says it has"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(headingLabel(Tr::tr("Write these files into the panel's flash?")));
    layout->addWidget(plainLabel(names.join('\n')));
    layout->addWidget(hintLabel(
        fill(Tr::tr("Only the parts that differ are sent, and then the panel is reset. All of them "
                    "take about %1 s at %2 baud. You can cancel, and go on later."),
             std::chrono::ceil<std::chrono::seconds>(t5l::uploadTime(files, baud)).count(), baud)));
    if (const auto note = t5l::cardOnlyFiles(set, {}))
        layout->addWidget(hintLabel(note->message));
    layout->addWidget(all);
    addDialogButtons(&dialog)->button(QDialogButtonBox::Ok)->setText(Tr::tr("&Overwrite"));
    return dialog.exec() == QDialog::Accepted ? std::optional(t5l::UploadOptions{all->isChecked()})
                                              : std::nullopt;
}

} // namespace

T5lLine::T5lLine(Document& document, QWidget* window) : m_document(document), m_window(window)
{
    connect(&document, &Document::changed, this, &T5lLine::follow);
}

PortSettings T5lLine::settingsFor(const QString& port) const
{
    return {port, m_document.project().panel.baud, m_document.project().panel.frameCrc()};
}

std::optional<t5l::Mirror::Target> T5lLine::target() const
{
    const auto build = t5l::Build::in(*m_document.assets());
    if (!build || !build->card || m_document.isBuilding() ||
        m_document.pageRef().kind != PageRef::Kind::Screen)
        return std::nullopt;
    return t5l::Mirror::Target{build, {m_document.pageRef(), m_document.state()}};
}

void T5lLine::follow()
{
    if (auto now = m_mirror && !m_document.inGesture() ? target() : std::nullopt)
        m_mirror->show(std::move(*now));
}

void T5lLine::setState(Connection::State state)
{
    if (std::exchange(m_state, state) != state)
        Q_EMIT stateChanged();
}

void T5lLine::takeLoss(const Diagnostic& reason)
{
    if (m_state == Connection::State::Connected) {
        setState(Connection::State::Lost);
        Q_EMIT noticed(reason);
    } else {
        QMetaObject::invokeMethod(
            this,
            [this, reason] {
                stopMirror();
                showError(m_window, Tr::tr("No panel was found."), {reason});
            },
            Qt::QueuedConnection);
    }
}

void T5lLine::startMirror(const QString& port)
{
    m_mirror.reset();
    m_listener = std::make_unique<QObject>();
    const auto onThisThread = [context = m_listener.get()](auto take) {
        return [context, take](const auto& news) {
            QMetaObject::invokeMethod(context, [take, news] { take(news); });
        };
    };
    m_settings = settingsFor(port);
    m_mirror = std::make_unique<t5l::Mirror>(
        m_settings,
        t5l::Mirror::Listener{
            onThisThread([this](const PortSettings& found) {
                m_settings = found;
                setState(Connection::State::Connected);
            }),
            onThisThread([this](const Diagnostic& reason) { takeLoss(reason); }),
            onThisThread([this](const QStringList& files) { Q_EMIT lackingChanged(files); })});
    setState(Connection::State::Searching);
    follow();
}

void T5lLine::stopMirror()
{
    m_mirror.reset();
    m_listener.reset();
    setState(Connection::State::Closed);
}

bool T5lLine::send(const QString& port)
{
    const auto now = target();
    if (!now) {
        inform(m_window, Tr::tr("The screen was not sent."),
               Tr::tr("A T5L can show only a screen, and only of a project without errors."));
        return false;
    }
    if (m_mirror) {
        m_mirror->redraw();
        return true;
    }
    const Result<> sent = runWithProgress(
        m_window, Tr::tr("Sending the screen"),
        [&, settings = settingsFor(port)](const Progress& progress) {
            const t5l::Build& build = *now->build;
            t5l::Link link(progress);
            return link.connect(settings, t5l::Link::Search::AnySettings).and_then([&] {
                return link.send(framesFor(writesFor(build, now->position),
                                           build.numberOf(pageFor(build, now->position)),
                                           link.settings().crc));
            });
        });
    if (!sent && sent.error().code != codes::cancelled)
        showError(m_window, Tr::tr("The screen was not sent."), {sent.error()});
    return sent.has_value();
}

void T5lLine::upload(const QString& port)
{
    const DwinSet set = m_document.assets()->set;
    const PortSettings settings = m_mirror ? m_settings : settingsFor(port);
    auto options = confirmT5lUpload(set, settings.baud, m_window);
    if (!options)
        return;
    const bool wasLive = std::exchange(m_mirror, nullptr) != nullptr;
    for (bool goesOn = true; goesOn; options->sendsAll = false) {
        const auto outcome = runWithProgress(
            m_window, Tr::tr("Uploading the card's files"), [&](Progress& progress) {
                t5l::Link link(progress);
                return link.connect(settings, t5l::Link::Search::AnySettings).map([&] {
                    return t5l::upload(link, t5l::uploadableFiles(set), *options, progress);
                });
            });
        QStringList paragraphs{outcome ? outcome->summary() : outcome.error().message};
        for (const Diagnostic& each : outcome ? outcome->diagnostics : Diagnostics())
            paragraphs << each.message;
        const bool isComplete = outcome && !hasErrors(outcome->diagnostics);
        if (isComplete)
            inform(m_window, Tr::tr("The panel has the files."), paragraphs.join("\n\n"));
        goesOn =
            !isComplete && ask(m_window, Tr::tr("The upload is not complete."),
                               paragraphs.join("\n\n"), {Tr::tr("&Resume"), Tr::tr("Close")}) == 0;
    }
    if (wasLive)
        startMirror(port);
}

} // namespace t5::ui
