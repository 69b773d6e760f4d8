/** JSON reading whose errors name the place, and JSON writing. */
package hubbub.files.json;
