// What the extern bodies of the standard library call. The .kc files document each function.
#ifndef KRKAL_LIBRARY_H_
#define KRKAL_LIBRARY_H_

#include "krkal/extern.h"

namespace krkal::library {

using Call = const ExternCall&;

// System.Root
Object* getDataObject(Call call, NameRef name);
Int attachName(Call call, Object* object, NameRef name);
NameRef createName(Call call, Int kind, NameRef under, const Array* identifier,
                   const Array* version);
void createDependency(Call call, NameRef parent, NameRef child);
void forgetNewEntities(Call call);
Array* defaultDataFile(Call call);
Int saveData(Call call, const Array* file, Int flags, const Array* names, const Array* dependencies,
             const Array* dataObjects);

// System.Basic and SampleSystem
void printLine(Call call, const Array* line);
void reportOutsideMap(Call call, Int x, Int y, Int width, Int height);

void mapChanged(Call call, Int event, Object* object, Int x, Int y);

// System.Engine
void requestWorldFile(Call call, bool isLoad, const Array* path);

// System.Standard. A function that takes `error` sets it to why it failed, or to null.
Int turn(Call call);
Array* arguments(Call call);
[[noreturn]] void exitWith(Call call, Int status);
void endAfterThisTurn(Call call);
Int countMessages(Call call, const Object* receiver, NameRef method, const Object* from = nullptr);
Int cancelMessages(Call call, const Object* receiver, NameRef method, const Object* from = nullptr);
Array* parentsOf(Call call, NameRef name);
Array* childrenOf(Call call, NameRef name);
NameRef findName(Call call, const Array* spelling);
Int parseDouble(Call call, const Array* text, double& value);
Array* formatFixed(Call call, double value, Int decimals);
void writeOutput(Call call, const Array* text);
void writeError(Call call, const Array* text);
Array* readLine(Call call);
Array* readAllInput(Call call);
Int fileExists(Call call, const Array* path);
Array* readText(Call call, const Array* path, KString& error);
Array* readBytes(Call call, const Array* path, KString& error);
Int writeText(Call call, const Array* path, const Array* text, KString& error);
Int writePieces(Call call, const Array* path, const Array* pieces, KString& error);
Int writeBytes(Call call, const Array* path, const Array* values, KString& error);

// The C library's, declared here because <cmath> takes longer to read than a game does to compile.
namespace math {
double sqrt(double x);
double exp(double x);
double log(double x);
double sin(double x);
double cos(double x);
double tan(double x);
double asin(double x);
double acos(double x);
double atan(double x);
double floor(double x);
double ceil(double x);
double pow(double x, double y);
double atan2(double y, double x);
}  // namespace math

}  // namespace krkal::library

#endif  // KRKAL_LIBRARY_H_
