#pragma once

#include "engine/panel/dialect.h"
#include "engine/panel/line.h"
#include "engine/pixels/surface.h"

#include <memory>

namespace t5 {

enum class TouchPhase : std::uint8_t { Press, Move, Release };
enum class LineForm : std::uint8_t { Plain, Json };

/// What became of one piece of a stream.
struct PieceReport {
    StreamPiece piece;
    Duration processingTime{};
    /// The box around the pixels that it drew, where that can be told.
    Rect area;
    FindingBits findings;
    /// Playing it again takes about as long as so many small frames.
    int work = 1;
    /// For a frame, as `decode` prints it.
    std::function<QString(LineForm)> line;
};

/// An emulated panel of any family, from power-on. Bytes and elapsed time go in; pixels, replies
/// and findings come out.
///
/// It has no clock, thread or I/O, and the same input always gives the same result, however it is
/// chunked.
class Device {
public:
    virtual ~Device() = default;
    [[nodiscard]] virtual std::unique_ptr<Device> clone() const = 0;

    virtual void feed(ByteView bytes) = 0;
    /// Reports what the stream left unfinished.
    virtual void endStream() = 0;
    /// Switches it off and on. Its flash stays.
    virtual void restart() = 0;
    virtual void advance(Duration elapsed) = 0;

    /// The operation for a finger at this point. Empty for a panel without touch.
    [[nodiscard]] virtual Bytes touch(TouchPhase phase, Point point) const;
    /// Something that is done to the panel itself. It is bytes so that it can be recorded.
    virtual void operate(ByteView operation);
    /// For a panel with a second serial port: what arrives there, and what has left since the last
    /// call.
    virtual void receiveOnExtension(ByteView bytes);
    [[nodiscard]] virtual Bytes takeExtensionOutput();

    /// As the viewer sees it, without backlight dimming.
    [[nodiscard]] virtual const Surface& screen() const = 0;
    /// What it has sent to the host since the last call.
    [[nodiscard]] virtual Bytes takeReplies() = 0;
    /// Until the screen next changes by itself, and until it next sends by itself.
    [[nodiscard]] virtual std::optional<Duration> timeToNextAnimationFrame() const = 0;
    [[nodiscard]] virtual std::optional<Duration> timeToNextReply() const;
    /// Whether `advance()` has to work through all of the time, because a program runs in it.
    [[nodiscard]] virtual bool runsProgram() const { return false; }
    /// How much work that has been so far, as `PieceReport::work` counts.
    [[nodiscard]] virtual std::int64_t workOfTime() const { return 0; }
    /// The processing time of all commands so far.
    [[nodiscard]] virtual Duration busyTime() const = 0;
    /// The usual rate that its settings stand for.
    [[nodiscard]] virtual int baud() const = 0;

    [[nodiscard]] virtual const Dialect& dialect() const = 0;
    /// Is called after each piece of the stream.
    virtual void setListener(std::function<void(const PieceReport&)> listener) = 0;
    /// In the order of the stream, whose name is `file`.
    [[nodiscard]] virtual Diagnostics diagnostics(const QString& file) const = 0;
    virtual void clearFindings() = 0;

    /// For code that belongs to one family, and made the device.
    template <class Kind>
    [[nodiscard]] Kind& as()
    {
        return dynamic_cast<Kind&>(*this);
    }
    template <class Kind>
    [[nodiscard]] const Kind& as() const
    {
        return dynamic_cast<const Kind&>(*this);
    }

protected:
    Device() = default;
    Device(const Device&) = default;
    Device(Device&&) = default;
    Device& operator=(const Device&) = default;
    Device& operator=(Device&&) = default;
};

/// A device as a value.
class AnyDevice {
public:
    AnyDevice(const Device& device) : m_device(device.clone()) {}
    AnyDevice(const AnyDevice& other) : AnyDevice(*other) {}
    AnyDevice(AnyDevice&&) = default;
    AnyDevice& operator=(AnyDevice other) noexcept
    {
        m_device = std::move(other.m_device);
        return *this;
    }
    ~AnyDevice() = default;

    Device& operator*() { return *m_device; }
    const Device& operator*() const { return *m_device; }
    Device* operator->() { return m_device.get(); }
    const Device* operator->() const { return m_device.get(); }

private:
    std::unique_ptr<Device> m_device;
};

} // namespace t5
