#include "tests/engine/codegen/bench.h"

#include "engine/diagnostics/tr.h"

#include <QFileInfo>

namespace t5::test {

using namespace std::chrono_literals;

QString ScriptedHost::cProgram(const QString& prefix, const QStringList& calls, Wiring wiring,
                               const QString& definitions)
{
    QString cases;
    for (qsizetype i = 0; i < calls.size(); ++i)
        cases += fill("    case %1: %2_%3; break;\n", i, prefix, calls[i]);
    // The clock is about to wrap around.
    return fill(R"c(#include "%1.h"
#include <stdio.h>
#include <stdlib.h>
static uint32_t milliseconds = 0xFFFFF000UL;
static int room;
static char heard[8192], *next = heard;
static size_t put(void *context, const uint8_t *bytes, size_t count)
{
    size_t taken;
    for (taken = 0; taken < count && room > 0; ++taken, --room) fprintf((FILE *)context, "%.2x", bytes[taken]);
    return taken;
}
static int get(void *context)
{
    char digits[3] = {0};
    (void)context;
    if (*next == '.') return -1;
    digits[0] = *next++, digits[1] = *next++;
    return (int)strtol(digits, NULL, 16);
}
static uint32_t now(void) { return milliseconds; }
%4
static void call(int number, int value)
{
    (void)value;
    switch (number) {
%2    }
}
int main(void)
{
    char verb;
    int number, value;
    %1_begin_link(put, %3 ? get : NULL, now, stdout);
    while (scanf(" %c %d", &verb, &number) == 2) {
        if (verb == 'c' && scanf("%d", &value) == 1) {
            call(number, value);
        } else if (scanf("%s", next = heard) == 1) {
            room = number;
            ++milliseconds;
            printf(" %d\n", (int)%1_poll());
            fflush(stdout);
        }
    }
    return 0;
}
)c",
                prefix, cases, wiring == Wiring::BothWays ? 1 : 0, definitions);
}

ScriptedHost::ScriptedHost(const QStringList& command)
{
    m_process.start(command.front(), command.mid(1));
}

ScriptedHost::~ScriptedHost()
{
    m_process.closeWriteChannel();
    m_process.waitForFinished();
}

std::unique_ptr<ScriptedHost> ScriptedHost::ofC(const QString& program)
{
    return std::unique_ptr<ScriptedHost>(
        new ScriptedHost({"env", "ASAN_OPTIONS=detect_leaks=0", program}));
}

std::unique_ptr<ScriptedHost> ScriptedHost::ofPython(const QStringList& interpreter,
                                                     const QString& module,
                                                     const QStringList& calls, Wiring wiring)
{
    std::unique_ptr<ScriptedHost> host(new ScriptedHost(interpreter));
    host->m_pythonCalls = calls;
    const QString setUp = fill(R"py(import %1 as ui
time, room, heard, out = 2**30 - 3000, 0, b"", b""
def put(data):
    global room, out
    data = data[:room]; room -= len(data); out += data
    return len(data)
def get(most):
    global heard
    data, heard = heard[:most], heard[most:]
    return data or None
def tick(new_room, new):
    global time, room, heard, out
    time, room, heard, out = (time + 1) & (2**30 - 1), new_room, heard + bytes.fromhex(new), b""
    status = panel.poll()
    print(out.hex() or "", int(status))
panel = ui.LinkedPanel(put, get if %2 else None, lambda: time))py",
                               module, wiring == Wiring::BothWays ? 1 : 0);
    host->m_process.write(("exec('" + QString(setUp).replace('\n', "\\n") + "')\n").toUtf8());
    return host;
}

void ScriptedHost::call(int number, int value)
{
    m_process.write((m_pythonCalls.isEmpty()
                         ? fill("c %1 %2\n", number, value)
                         : fill("value = %1; panel.%2\n", value, m_pythonCalls[number]))
                        .toUtf8());
}

Bytes ScriptedHost::tick(ByteView heard)
{
    const QString digits = toQByteArray(heard).toHex();
    m_process.write(
        fill(m_pythonCalls.isEmpty() ? "t %1 %2.\n" : "tick(%1, '%2')\n", room, digits).toUtf8());
    QByteArray line;
    do {
        while (!m_process.canReadLine()) {
            if (!m_process.waitForReadyRead())
                throw std::runtime_error(
                    "The host has stopped: " +
                    m_process.readAllStandardError().right(2000).toStdString());
        }
        line = m_process.readLine().chopped(1);
        if (line.startsWith('#'))
            said << line.mid(1);
    } while (line.startsWith('#'));
    const QList<QByteArray> answer = line.split(' ');
    status = static_cast<Status>(answer.back().toInt());
    return copyOf(QByteArray::fromHex(answer.front()));
}

Wire::Wire(Host& host, const Device& device, int baud)
    : panel(device, {.takesTime = true, .animates = false, .baud = baud}), m_host(host)
{
}

void Wire::run(int milliseconds)
{
    for (; milliseconds > 0; --milliseconds) {
        const Bytes sent = m_host.tick(isPlugged ? heard : Bytes());
        append(written, sent);
        now += 1ms;
        if (isPlugged)
            panel.receive(sent, now);
        heard = panel.advanceTo(now);
    }
}

Bench::Bench(Host& host, Design& design)
    : Wire(host, Panel(setupFor(design.assets(), design.project.panel)), design.project.panel.baud),
      m_design(design)
{
}

testing::AssertionResult Bench::shows(const PlayPosition& position, int milliseconds)
{
    m_design.state = position.state;
    Preview studio(m_design.assets(), m_design.project.panel);
    studio.draw(m_design.drawing(position.page.index));
    const auto* scripted = dynamic_cast<ScriptedHost*>(&m_host);
    // An idle link that has not noticed a restart yet is not done.
    for (constexpr int step = 25; milliseconds > 0; milliseconds -= step) {
        run(std::min(step, milliseconds));
        if (scripted != nullptr && scripted->status == ScriptedHost::Status::Idle &&
            panel.panel().screen() == studio.screen())
            break;
    }
    if (panel.overflowCount() > 0)
        return testing::AssertionFailure() << panel.overflowCount() << " bytes overran the panel";
    return samePixels(panel.panel().screen(), studio.screen());
}

QStringList cPythonIn(const QString& folder)
{
    return {"/usr/bin/python3",
            "-B",
            "-u",
            "-c",
            "import os, sys\nos.chdir(sys.argv[1])\nfor line in sys.stdin: exec(line)",
            folder};
}

QStringList microPythonIn(const QString& folder)
{
    const QString package = sourcePath(
        "build/node_modules/@micropython/micropython-webassembly-pyscript/micropython.mjs");
    return QFileInfo::exists(package)
               ? QStringList{"node", sourcePath("tests/engine/codegen/run_lines.mjs"), package,
                             folder}
               : QStringList();
}

} // namespace t5::test
