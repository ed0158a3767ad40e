#include "app/cli/touch_input.h"

#include "app/cli/console.h"
#include "engine/diagnostics/tr.h"
#include "engine/platform/console.h"

#include <QRegularExpression>

#include <mutex>
#include <thread>

namespace t5::cli {
namespace {

/// Filled by a thread, since a console cannot be watched by the event loop on every system.
class InputLines {
public:
    void readToEnd()
    {
        constexpr qsizetype mostBytes = 65536;
        for (std::string bytes; !(bytes = platform::readStandardInput()).empty();) {
            while (add(QByteArray::fromStdString(std::exchange(bytes, {}))) > mostBytes)
                std::this_thread::sleep_for(std::chrono::milliseconds(20));
        }
        add("\n");
    }

    std::optional<QString> take()
    {
        constexpr qsizetype longestLine = 4096;
        const std::scoped_lock lock(m_mutex);
        const qsizetype end = m_bytes.size() > longestLine && !m_bytes.contains('\n')
                                  ? m_bytes.size()
                                  : m_bytes.indexOf('\n');
        if (end < 0)
            return std::nullopt;
        const QString line = QString::fromUtf8(m_bytes.left(end).replace('\0', ""));
        m_bytes.remove(0, end + 1);
        return line;
    }

private:
    qsizetype add(const QByteArray& bytes)
    {
        const std::scoped_lock lock(m_mutex);
        return m_bytes.append(bytes).size();
    }

    std::mutex m_mutex;
    QByteArray m_bytes;
};

class Finger : public QObject {
public:
    explicit Finger(VirtualPanel& panel) : QObject(&panel), m_panel(panel)
    {
        std::thread([lines = m_lines] { lines->readToEnd(); }).detach();
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        connect(&m_timer, &QTimer::timeout, this, &Finger::goOn);
        m_timer.start(0);
    }

private:
    void goOn()
    {
        constexpr int pollMilliseconds = 5;
        if (std::exchange(m_isTapping, false))
            touch(TouchPhase::Release);
        const auto line = m_lines->take();
        m_timer.start(line ? obey(line->section('#', 0, 0)
                                      .remove(QChar::ByteOrderMark)
                                      .remove(QChar::ReplacementCharacter)
                                      .trimmed())
                           : pollMilliseconds);
    }

    /// Returns how many milliseconds to wait before the next line.
    int obey(const QString& line)
    {
        static const QRegularExpression form(
            R"(^(?|(tap|press|move|release)\s+(\d{1,5})[\s,]+(\d{1,5})(?:[\s,]+(\d{1,7}))?|(release)|(wait)\s+()()(\d{1,7}))$)");
        const QRegularExpressionMatch match = form.match(line.toLower());
        const QString verb = match.captured(1);
        const Point point = match.capturedLength(2) > 0
                                ? Point{match.captured(2).toInt(), match.captured(3).toInt()}
                                : m_point;
        const Surface& screen = m_panel.timed().panel().screen();
        if (!match.hasMatch() && !line.isEmpty())
            complain(fill(Tr::tr("\"%1\" was skipped. Write tap X,Y[,MS], press X,Y, move X,Y, "
                                 "release or wait MS."),
                          line.left(60)));
        else if (!screen.bounds().contains(point))
            complain(
                fill(Tr::tr("\"%1\" was skipped, since the screen is %2. Touch a point on it."),
                     line, screen.size()));
        else if (match.hasMatch() && verb != "wait") {
            m_point = point;
            m_isTapping = verb == "tap";
            touch(verb == "move"      ? TouchPhase::Move
                  : verb == "release" ? TouchPhase::Release
                                      : TouchPhase::Press);
        }
        return match.captured(4).toInt();
    }

    void touch(TouchPhase phase)
    {
        // What the host has sent by now comes first, such as a change of page.
        m_panel.drain();
        m_panel.operate(m_panel.timed().panel().touch(phase, m_point));
    }

    static void complain(const QString& message)
    {
        report(Diagnostic{codes::touchInvalid, Tr::tr("standard input"), message});
    }

    VirtualPanel& m_panel;
    std::shared_ptr<InputLines> m_lines = std::make_shared<InputLines>();
    QTimer m_timer;
    Point m_point;
    bool m_isTapping = false;
};

} // namespace

void takeTouchesFromStandardInput(VirtualPanel& panel)
{
    new Finger(panel);
}

} // namespace t5::cli
