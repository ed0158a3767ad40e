#pragma once

#include "engine/link/panel/timed_panel.h"
#include "tests/engine/codegen/script.h"

#include <QProcess>

namespace t5::test {

/// Generated code with its link, on a clock that the test keeps.
class Host {
public:
    Host() = default;
    virtual ~Host() = default;
    Q_DISABLE_COPY_MOVE(Host)

    /// Lets a millisecond go by, in which the host hears that. Returns what it has written.
    virtual Bytes tick(ByteView heard) = 0;
};

/// A program that takes a line for each millisecond, polls once, and answers with a line.
class ScriptedHost : public Host {
public:
    enum class Status : std::uint8_t { Searching, Sending, Idle };
    enum class Wiring : std::uint8_t { BothWays, TransmitOnly };

    /// C for such a program. Its calls are numbered.
    static QString cProgram(const QString& prefix, const QStringList& calls, Wiring wiring,
                            const QString& definitions = {});
    static std::unique_ptr<ScriptedHost> ofC(const QString& program);
    /// `interpreter` runs each line of its input as a statement, with the module at hand.
    static std::unique_ptr<ScriptedHost> ofPython(const QStringList& interpreter,
                                                  const QString& module, const QStringList& calls,
                                                  Wiring wiring);

    ~ScriptedHost() override;
    Q_DISABLE_COPY_MOVE(ScriptedHost)

    /// Before the next poll. The call can use `value`.
    void call(int number, int value = 0);
    Bytes tick(ByteView heard) override;

    Status status = Status::Searching;
    /// The lines that it has printed after a "#".
    QStringList said;
    /// The bytes that the line takes in one millisecond.
    int room = 1000;

private:
    explicit ScriptedHost(const QStringList& command);

    QProcess m_process;
    QStringList m_pythonCalls;
};

/// A host wired to a panel that takes its time.
class Wire {
public:
    Wire(Host& host, const Device& device, int baud);

    void run(int milliseconds);

    TimedPanel panel;
    Duration now{};
    bool isPlugged = true;
    /// All that the host has written.
    Bytes written;
    /// What it hears next.
    Bytes heard;

protected:
    Host& m_host;
};

/// The same with a T5UIC1.
class Bench : public Wire {
public:
    Bench(Host& host, Design& design);

    /// Whether the panel shows that within the time, and then goes on doing so.
    testing::AssertionResult shows(const PlayPosition& position, int milliseconds);

private:
    Design& m_design;
};

/// The command for a CPython or a MicroPython that runs lines. The latter is empty if it is not
/// installed.
QStringList cPythonIn(const QString& folder);
QStringList microPythonIn(const QString& folder);
inline constexpr auto withoutMicroPython =
    "they need the MicroPython that packaging/test.sh installs";

} // namespace t5::test
