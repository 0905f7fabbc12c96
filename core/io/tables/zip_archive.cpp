#include "core/io/tables/zip_archive.h"

#include "core/io/files.h"

#include <zip.h>

#include <memory>

namespace slotwise {

ZipArchive::ZipArchive(QByteArray bytes, QString file) : bytes_(std::move(bytes)), file_(std::move(file)) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    archive_ = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive_ == nullptr) {
        zip_source_free(source);
        throw FileError(file_, Text::tr("this is not an .xlsx or .ods workbook, or it is damaged"));
    }
}

ZipArchive::~ZipArchive() {
    zip_discard(archive_);
}

qint64 ZipArchive::indexOf(const QString& name) const {
    // Some Windows programs write their own separator of folders.
    const qint64 index = zip_name_locate(archive_, name.toUtf8().constData(), ZIP_FL_NOCASE);
    return index >= 0
               ? index
               : zip_name_locate(archive_, name.toUtf8().replace('/', '\\').constData(), ZIP_FL_NOCASE);
}

std::optional<QByteArray> ZipArchive::read(const QString& name) {
    const qint64 index = indexOf(name);
    zip_stat_t info;
    if (index < 0 || zip_stat_index(archive_, index, 0, &info) != 0)
        return std::nullopt;
    if (info.size > static_cast<zip_uint64_t>(limits::unpackedBytes - unpacked_))
        throw FileError(file_, name,
                        filled(Text::tr("the workbook unpacks to more than the limit of %1 MiB"),
                               limits::unpackedBytes / limits::mebibyte));
    const auto size = static_cast<qint64>(info.size);
    unpacked_ += size;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive_, info.index, 0),
                                                                  zip_fclose);
    QByteArray contents(size + 1, Qt::Uninitialized);
    // The further read finds a part that is longer than it claims, and has the checksum verified.
    if (!part || zip_fread(part.get(), contents.data(), size) != size ||
        zip_fread(part.get(), &contents[size], 1) != 0)
        throw FileError(file_, name, Text::tr("this part of the workbook is damaged"));
    contents.chop(1);
    return contents;
}

} // namespace slotwise
