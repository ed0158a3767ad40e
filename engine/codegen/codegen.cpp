#include "engine/codegen/codegen.h"

#include "engine/codegen/c_writer.h"
#include "engine/codegen/firmware_builder.h"
#include "engine/codegen/python_writer.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"
#include "engine/files/files.h"
#include "engine/values/qt_bytes.h"

#include <QDir>

namespace t5 {

Result<GeneratedFiles> generateCode(const Project& project, const BuiltAssets& assets,
                                    CodeLanguage language, const QString& file,
                                    Diagnostics* warnings)
{
    if (language == CodeLanguage::T5l51 && !project.panel.isT5l())
        return fail(codes::valueInvalid, file,
                    Tr::tr("Only a T5L runs a program of yours, and this design is for a T5UIC1. "
                           "Convert it, or choose another language."));
    Diagnostics unheard;
    return buildFirmware(project, assets, file).and_then([&](const Firmware& firmware) {
        if (language == CodeLanguage::Python || language == CodeLanguage::MicroPython)
            return Result<GeneratedFiles>(writePython(firmware, language == CodeLanguage::Python
                                                                    ? PythonHost::Computer
                                                                    : PythonHost::Board));
        return writeC(firmware,
                      language == CodeLanguage::C         ? CPackage::Plain
                      : language == CodeLanguage::Arduino ? CPackage::Arduino
                                                          : CPackage::Core,
                      file, warnings != nullptr ? *warnings : unheard);
    });
}

Result<QStringList> writeGenerated(const GeneratedFiles& files, const QString& folder,
                                   Diagnostics* warnings)
{
    FileTransaction transaction;
    QStringList written;
    for (const GeneratedFile& file : files) {
        const QString path = QDir(folder).filePath(file.path);
        Bytes contents = copyOf(file.text.toUtf8());
        append(contents, file.data);
        const bool exists = QFileInfo::exists(path);
        const auto earlier = exists ? readFile(path, 256 * megabyte) : Bytes();
        if (!earlier)
            return Failure(earlier.error());
        if (exists && !contains(ByteView(earlier->begin(), std::ranges::find(*earlier, '\n')),
                                toBytes(generatedMarker))) {
            const QString message =
                Tr::tr("This file was not generated, so it is not replaced. Move it, "
                       "or choose another folder.");
            if (file.need == Need::Essential)
                return fail(codes::writeFailed, path, message);
            if (warnings != nullptr)
                warnings->push_back({codes::codegenKept, path, message});
            continue;
        }
        written << file.path;
        if (*earlier != contents)
            transaction.write(path, contents);
    }
    return transaction.commit().map([&] { return written; });
}

} // namespace t5
