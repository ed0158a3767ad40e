#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"
#include "engine/values/qt_bytes.h"

#include <QImage>
#include <QMap>
#include <QTemporaryDir>

#include <gmock/gmock.h>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out);
QT_END_NAMESPACE

namespace t5 {
void PrintTo(const Diagnostic& diagnostic, std::ostream* out);
}

namespace t5::test {

/// Call it before the application exists. No display is then needed, and the settings and
/// autosaves go to `home`.
void isolateFromDesktop(const QString& home);

/// "AA 00" as bytes.
Bytes hex(const char* text);

/// A folder that is removed with all in it.
class Scratch {
public:
    QString path(const QString& name = {}) const;
    /// Returns the path.
    QString write(const QString& name, ByteView contents) const;
    QString write(const QString& name, const QByteArray& contents) const
    {
        return write(name, viewOf(contents));
    }
    QString writeImage(const QString& name, const QImage& image) const;
    /// Every file below it, with its contents.
    QMap<QString, Bytes> snapshot() const;

private:
    QTemporaryDir m_folder;
};

Bytes contentsOf(const QString& path);
QString sourcePath(const QString& relative);
QString programPath(const QString& name);
/// In the folder of reference material beside the checkout. Empty if that is absent.
QString referencePath(const QString& relative);
inline constexpr auto withoutReferences =
    "they need other people's recordings and sets, in a folder \"shared\" beside the checkout";

struct Outcome {
    int status = -1;
    QString out;
    QString err;
};

Outcome run(const QString& program, const QStringList& arguments, const QByteArray& input = {});

std::vector<std::string> codesOf(const Diagnostics& diagnostics);

/// An error with this code, whose text has each of `words`.
template <class T>
testing::AssertionResult failsWith(const Result<T>& result, DiagnosticCode code,
                                   const QStringList& words = {})
{
    if (result)
        return testing::AssertionFailure() << "it succeeded";
    const QString text = result.error().toString();
    const bool hasAll =
        std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); });
    return testing::AssertionResult(result.error().code == code && hasAll) << text.toStdString();
}

} // namespace t5::test
